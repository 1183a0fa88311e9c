
// Reviewing a folder, a zip archive or several files as the filing of one device.

/** The documents of a filing, as one row of the list. */
class FilingRow extends Row {
  /** @param {string} name @param {File[]} files */
  constructor(name, files) {
    super(new File(files, name), true);
    this.files = files;
  }

  /** @returns {Upload} */
  upload() {
    const list = this.files.map((file) => `${file.size}:${encodeURIComponent(file.name)}`).join(" ");
    return { route: "/filing", headers: { ...this.headers(), "Filing-Files": list }, body: this.file };
  }

  /** A locked document does not keep the others from being shown. @param {Answer} answer */
  show(answer) {
    this.frame?.remove();
    this.frame = undefined;
    super.show({ ...answer, needs_password: false });
    this.form.hidden = !answer.needs_password;
    if (answer.needs_password) this.detail.textContent = this.secret ? "That password does not open every document." : "A document needs a password.";
  }
}

const offer = find(document, "#offer", HTMLElement);
const folderPicker = find(document, "#folder-picker", HTMLInputElement);

/** @param {File} file */
const isArchive = (file) => /\.zip$/i.test(file.name);

/** Offers to take files as one filing and, if they are not in the list yet, one by one. @param {string} name @param {File[]} files @param {boolean} areListed */
function offerFiling(name, files, areListed) {
  const [together, apart] = offer.querySelectorAll("button");
  const loose = files.filter((file) => !isArchive(file));
  find(offer, "bdi", HTMLElement).textContent = name;
  offer.hidden = false;
  apart.hidden = areListed || loose.length === 0;
  together.onclick = () => {
    offer.hidden = true;
    document.body.classList.remove("empty");
    enqueue(new FilingRow(`Filing – ${name}`, files));
  };
  apart.onclick = () => {
    offer.hidden = true;
    add(loose);
  };
  if (!areListed) together.focus();
}

/** Takes files that were chosen or dropped. @param {File[]} files */
function receive(files) {
  const loose = files.filter((file) => !isArchive(file));
  add(loose);
  if (files.length > 1 || loose.length < files.length) offerFiling(files.length > 1 ? `${files.length} files` : files[0].name, files, loose.length > 0);
}

/** Returns the files in and under a dropped entry, named by their paths. @param {FileSystemEntry} entry @returns {Promise<File[]>} */
async function filesUnder(entry) {
  if (entry.isFile) {
    /** @type {File} */
    const file = await new Promise((resolve, reject) => /** @type {FileSystemFileEntry} */ (entry).file(resolve, reject));
    return [new File([file], entry.fullPath.slice(1))];
  }
  const reader = /** @type {FileSystemDirectoryEntry} */ (entry).createReader();
  const files = [];
  for (;;) { // a folder is listed in batches
    /** @type {FileSystemEntry[]} */
    const batch = await new Promise((resolve, reject) => reader.readEntries(resolve, reject));
    if (batch.length === 0) return files;
    files.push(...(await Promise.all(batch.map(filesUnder))).flat());
  }
}

/** @param {string} name @param {File[]} files */
function receiveFolder(name, files) {
  if (files.length === 0) return refuseFolder(name, "The folder holds no files.");
  offerFiling(name, files.sort((a, b) => a.name.localeCompare(b.name)), false);
}

/** @param {string} name @param {string} cause */
function refuseFolder(name, cause) {
  document.body.classList.remove("empty");
  new Row(new File([], name), false).show(failure(cause));
}

/** @param {DataTransfer} dropped */
function receiveDrop(dropped) {
  const entries = [...dropped.items].flatMap((item) => item.webkitGetAsEntry() ?? []);
  if (!entries.some((entry) => entry.isDirectory)) return receive([...dropped.files]);
  const name = entries.map((entry) => entry.name).join(", ");
  Promise.all(entries.map(filesUnder)).then(
    (files) => receiveFolder(name, files.flat()),
    (error) => refuseFolder(name, `The folder could not be read: ${error.message}`),
  );
}

folderPicker.addEventListener("change", () => {
  const files = [...(folderPicker.files ?? [])].map((file) => new File([file], file.webkitRelativePath));
  receiveFolder(files[0]?.name.split("/")[0] ?? "Folder", files);
  folderPicker.value = "";
});
