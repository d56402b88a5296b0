// The file behind the text: saving it, and following changes that others make to it.
import {merged} from './difference.js';
import {button, byId, download, sentence} from './dom.js';
import {get, post} from './server.js';

const POLL_MS = 700;
const CONFLICT = 409;

export class SavedFile {
  #name;
  #canBeSaved;
  #editor;
  #page;

  /** The version of the file from which the text was made. */
  #base;

  /** A later one whose changes clash with the text's, or null. */
  #clashing = null;
  #isUnreachable = false;

  /** Looks and saves take turns, so that the page never takes its own save for another's. */
  #queue = Promise.resolve();

  /** The page has reread() and saved(). */
  constructor({name, canBeSaved, saved}, editor, page) {
    this.#name = name;
    this.#canBeSaved = canBeSaved;
    this.#base = saved;
    this.#editor = editor;
    this.#page = page;
    byId('file-name').textContent = name;
    if (!canBeSaved) byId('save').textContent = 'Download text';
    byId('save').addEventListener('click', () => this.save());
    byId('revert').addEventListener('click', () => this.#revert());
    addEventListener('beforeunload', event => canBeSaved && this.#isEdited && event.preventDefault());
    this.#watch();
  }

  showState(state) {
    state ??= this.#isEdited ? 'edited' : this.#canBeSaved ? '' : 'bundled';
    if (byId('file-state').textContent !== state) byId('file-state').textContent = state;
    byId('revert').setAttribute('aria-disabled', !this.#isEdited);
  }

  save() {
    if (!this.#canBeSaved) return this.#download();
    this.#inTurn(async () => {
      const text = this.#editor.text;
      try {
        this.#base = await post('save', {version: this.#base.version}, text);
        this.#notify('');
        if (text === this.#editor.text) this.#page.saved();
        this.showState(this.#isEdited ? 'edited' : 'saved');
      } catch (failure) {
        if (failure.status === CONFLICT) return this.#explainConflict();
        const {message, hint = '', line} = failure.fault;
        if (line) this.#editor.showFault(failure.fault);
        this.#notify(`Not saved: ${line ? `in line ${line}, ` : ''}${sentence(message)} ${hint}`, this.#rescue(), this.#dismissal());
      }
    });
  }

  get #isEdited() {
    return this.#editor.text !== this.#base.text;
  }

  #inTurn(task) {
    const turn = this.#queue.then(task);
    this.#queue = turn.catch(reportError);
    return this.#queue;
  }

  async #watch() {
    for (;;) {
      await new Promise(resolve => setTimeout(resolve, POLL_MS));
      if (!document.hidden) await this.#inTurn(() => this.#look());
    }
  }

  async #look() {
    let changes;
    try {
      changes = await get('file', {version: (this.#clashing ?? this.#base).version});
    } catch ({fault}) {
      if (!this.#isUnreachable) this.#notify(`${sentence(fault.message)} ${fault.hint ?? ''}`, this.#rescue());
      this.#isUnreachable = true;
      return;
    }
    if (this.#isUnreachable) this.#notify('');
    this.#isUnreachable = false;
    if (changes.saved) this.#follow(changes.saved);
    else if (changes.newerTables) this.#page.reread();
  }

  #follow(theirs) {
    const wasEdited = this.#isEdited;
    const both = merged(this.#base.text, this.#editor.text, theirs.text);
    if (both === null) {
      this.#clashing = theirs;
      this.#notify('The file has changed on disk where you have edited it too, so it cannot be saved from here.',
        this.#rescue(), button('Load the file', () => this.#revert()));
    } else {
      this.#load(theirs, both);
      if (wasEdited && this.#isEdited) this.#notify('The file has changed on disk. Your unsaved edits have been carried over.', this.#dismissal());
    }
  }

  async #explainConflict() {
    await this.#look();
    // The edits that clashed may have been taken back since.
    if (this.#clashing) this.#follow(this.#clashing);
    if (this.#clashing) return;
    this.#notify('Not saved, as the file had changed on disk. The text now has that change too: look it over, and save again.', this.#dismissal());
  }

  #revert() {
    const [mine, clashing] = [this.#editor.text, this.#clashing];
    const saved = clashing ?? this.#base;
    if (mine === saved.text) return;
    this.#load(saved, saved.text);
    // Edits that clashed cannot come back, as the next save would undo the other's change.
    if (clashing) return;
    this.#notify('This is the saved text again.', button('Bring my edits back', () => this.#load(saved, mine)), this.#dismissal());
  }

  #load(base, text) {
    this.#base = base;
    this.#clashing = null;
    this.#editor.text = text;
    this.#notify('');
    this.#page.reread();
  }

  #download() {
    download(this.#name, 'application/yaml', this.#editor.text);
  }

  #rescue() {
    return button('Download my text', () => this.#download());
  }

  #dismissal() {
    return button('Dismiss', () => this.#notify(''));
  }

  #notify(message, ...actions) {
    const notice = byId('notice');
    if (notice.contains(document.activeElement)) byId('save').focus();
    notice.hidden = !message;
    notice.firstElementChild.textContent = message;
    notice.lastElementChild.replaceChildren(...actions);
  }
}
