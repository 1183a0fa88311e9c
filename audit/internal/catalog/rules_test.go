package catalog

import (
	"os"
	"regexp"
	"strings"
	"testing"
)

func TestEveryIDHasOneRule(t *testing.T) {
	source, err := os.ReadFile("id.go")
	if err != nil {
		t.Fatal(err)
	}
	described := map[ID]int{}
	for rule := range Rules() {
		described[rule.ID]++
	}
	declared := regexp.MustCompile(`ID = "(.*)"`).FindAllSubmatch(source, -1)
	for _, match := range declared {
		if id := ID(match[1]); described[id] != 1 {
			t.Errorf("%s is described %d times", id, described[id])
		}
	}
	if len(described) != len(declared) {
		t.Errorf("%d rules are described, but %d declared", len(described), len(declared))
	}
}

func TestRulesAreComplete(t *testing.T) {
	for rule := range Rules() {
		if rule.Title == "" || rule.Explanation == "" || rule.ID.Category() == "" {
			t.Errorf("%s lacks a title, an explanation or a category", rule.ID)
		}
		if strings.Count(rule.Example, "{}") != 1 || rule.Wrong == rule.Right {
			t.Errorf("the example of %s needs one blank and two ways to fill it", rule.ID)
		}
	}
}
