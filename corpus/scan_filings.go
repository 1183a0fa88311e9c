package corpus

import (
	"context"
	"crypto/sha256"
	"fmt"
	"iter"
	"path/filepath"
	"slices"
	"strings"

	"rfaudit/audit"
	"rfaudit/corpus/internal/ordered"
	"rfaudit/corpus/internal/source"
	"rfaudit/corpus/internal/store"
)

// folder is the files that lie directly in one folder, on their way through a scan.
type folder struct {
	store.Folder
	items []source.Item
	// count goes on beyond the items that are kept.
	count  int
	result *audit.Filing // nil if reused
}

// folderOf returns the folder that an item lies in: on disk, or inside an archive.
func folderOf(item *source.Item) store.Folder {
	if item.Member == "" {
		return store.Folder{Path: filepath.Dir(item.Path)}
	}
	return store.Folder{Path: item.Path, Member: item.Member[:max(strings.LastIndexAny(item.Member, `/\`+source.Separator), 0)]}
}

func (f *folder) holds(inner store.Folder) bool {
	if f.Path == inner.Path {
		return strings.HasPrefix(inner.Member, f.Member)
	}
	return f.Member == "" && strings.HasPrefix(inner.Path, f.Path)
}

// folders groups a walk by folder. A walk finishes a folder before it leaves it, so only those above the latest item are open.
func folders(items iter.Seq[source.Item]) iter.Seq[*folder] {
	return func(yield func(*folder) bool) {
		var open []*folder
		closeUntil := func(isKept func(*folder) bool) bool {
			for ; len(open) > 0 && !isKept(open[len(open)-1]); open = open[:len(open)-1] {
				if last := open[len(open)-1]; last.count > 1 && !yield(last) { // one file is no filing
					return false
				}
			}
			return true
		}
		for item := range items {
			at := folderOf(&item)
			if item.IsLine() || item.Named && item.Member == "" {
				continue
			}
			if !closeUntil(func(f *folder) bool { return f.holds(at) }) {
				return
			}
			i := slices.IndexFunc(open, func(f *folder) bool { return f.Folder == at })
			if i < 0 {
				i, open = len(open), append(open, &folder{Folder: at})
			}
			if open[i].count++; open[i].count > mostInFiling {
				open[i].items = nil
			} else {
				open[i].items = append(open[i].items, item)
			}
		}
		closeUntil(func(*folder) bool { return false })
	}
}

// scanFilings takes each folder in and under roots for a filing.
func (s *scanner) scanFilings(ctx context.Context, roots []string) error {
	limits := ordered.Limits[*folder]{Workers: s.opts.jobs(), Window: s.opts.jobs(), Budget: s.opts.budget(), Weight: (*folder).size}
	for f := range ordered.Map(ctx, folders(source.Items(roots, s.walk)), limits, s.auditFolder) {
		if ctx.Err() != nil { // its result is void
			break
		}
		outcome, err := s.db.PutFiling(f.Folder, f.result)
		if err != nil {
			return err
		}
		s.totals.addFiling(outcome)
		if s.opts.Contradicted != nil && outcome.Contradictions > 0 {
			s.opts.Contradicted(source.Join(f.Path, f.Member), outcome.Contradictions)
		}
	}
	if err := ctx.Err(); err != nil {
		return err
	}
	return s.db.ForgetFilings(roots, s.spared)
}

func (f *folder) size() (bytes int64) {
	for i := range f.items {
		bytes += int64(len(f.items[i].Data))
	}
	return bytes
}

func (s *scanner) auditFolder(ctx context.Context, f *folder) *folder {
	digest := sha256.New()
	fmt.Fprintf(digest, "%q %d", s.edition, f.count)
	for i := range f.items {
		fmt.Fprintf(digest, "%q %x %v", f.items[i].Name(), sha256.Sum256(f.items[i].Data), f.items[i].Err)
	}
	if f.Digest = store.Digest(digest.Sum(nil)); s.opts.Retry || !s.db.HasFiling(f.Folder) {
		filing := tooMany(ctx)
		if f.count <= mostInFiling {
			filing = auditFiling(ctx, slices.Values(f.items), &Options{Reading: s.opts.Reading, Jobs: 1})
		}
		if s.opts.Adjust != nil {
			filing.Adjust(s.opts.Adjust)
		}
		f.result = new(filing.Filing) // a copy, which lets the documents go
	}
	f.items = nil
	return f
}

func (t *Totals) addFiling(outcome store.FilingOutcome) {
	if !outcome.IsCompared {
		t.NotFilings++
		return
	}
	if t.Filings++; outcome.Contradictions > 0 {
		t.ContradictoryFilings++
	}
}
