// The scenario's text: a plain textarea, over a copy of its lines that has the colours and the faults.
import {changedPart} from './difference.js';
import {element, sentence} from './dom.js';

const PARTS = /^(\s*(?:- )?)([^\s#:{['"][^#:]*(?=:(?: |$)))?(.*?)((?:(?<=^|\s)#.*)?)$/;

/** Longer lines are data, and are left plain. */
const LONGEST_COLOURED = 500;

function lineOf(text) {
  const [, indent, key = '', rest, comment] = (text.length <= LONGEST_COLOURED && PARTS.exec(text)) || [, '', '', text, ''];
  return element('div', 'line', indent, element('span', indent ? 'key' : 'key top', key), rest, element('span', 'comment', comment));
}

export class Editor {
  #area;
  #backdrop;
  #text = '';
  #lines = [];
  #marks = new Set();
  #faulty = null;

  constructor(root, onTyping) {
    this.#area = root.querySelector('textarea');
    this.#backdrop = root.querySelector('.lines');
    this.#area.addEventListener('input', () => {
      this.#adopt(changedPart(this.#text, this.#area.value), true);
      onTyping();
    });
    this.#area.addEventListener('keydown', event => this.#keepIndent(event));
    document.addEventListener('selectionchange', () => this.#uncoverCaret());
  }

  get text() {
    return this.#text;
  }

  /** Replaces the text, and keeps the caret and the marks that lie outside what changes. */
  set text(text) {
    const change = changedPart(this.#text, text);
    if (change.from === change.to && change.from === change.end) return this.#paint();
    this.#area.setRangeText(text.slice(change.from, change.end), change.from, change.to);
    this.#adopt(change, true);
  }

  /** A stretch of the text that follows later edits, until one touches it. */
  mark(from, to) {
    const mark = {from, to};
    this.#marks.add(mark);
    return mark;
  }

  has(mark) {
    return this.#marks.has(mark);
  }

  drop(mark) {
    this.#marks.delete(mark);
  }

  /** Rewrites a marked stretch, and returns what stood there. */
  replace(mark, text) {
    const old = this.#text.slice(mark.from, mark.to);
    this.#area.setRangeText(text, mark.from, mark.to);
    this.#marks.delete(mark);
    this.#adopt({from: mark.from, to: mark.to, end: mark.from + text.length}, false);
    mark.to = mark.from + text.length;
    this.#marks.add(mark);
    this.#lineAt(mark.to).classList.add('rewritten');
    return old;
  }

  /** Shows a fault under its line; null, or one without a line, only removes the last. */
  showFault(fault) {
    this.#faulty?.replaceWith(lineOf(this.#faulty.dataset.text));
    this.#faulty = null;
    this.#area.setAttribute('aria-invalid', Boolean(fault?.line));
    if (!fault?.line) return;
    const index = Math.min(fault.line, this.#lines.length) - 1;
    const text = this.#lines[index];
    const before = text.slice(0, fault.column - 1);
    const [word] = /^([\p{L}\d_.]+|.?)/u.exec(text.slice(before.length));
    const bubble = element('div', 'bubble', element('strong', '', sentence(fault.message)), ' ', fault.hint ?? '');
    this.#faulty = element('div', 'line faulty', before, element('mark', '', word), text.slice(before.length + word.length), bubble);
    this.#faulty.dataset.text = text;
    this.#backdrop.children[index].replaceWith(this.#faulty);
    this.#uncoverCaret();
  }

  goTo(line, column) {
    const index = Math.min(line, this.#lines.length) - 1;
    const at = this.#lines.slice(0, index).reduce((sum, text) => sum + text.length + 1, column - 1);
    this.#area.focus({preventScroll: true});
    this.#area.setSelectionRange(at, at);
    this.#backdrop.children[index].scrollIntoView({block: 'center'});
  }

  /** Typing next to a number changes it, but a slider's edit next to another's mark does not. */
  #adopt({from, to, end}, edgesCount) {
    this.#text = this.#area.value;
    const margin = edgesCount ? 1 : 0;
    for (const mark of this.#marks) {
      if (mark.to + margin <= from) continue;
      if (mark.from - margin >= to) {
        mark.from += end - to;
        mark.to += end - to;
      } else {
        this.#marks.delete(mark);
      }
    }
    this.#paint();
  }

  #lineAt(offset) {
    return this.#backdrop.children[this.#text.slice(0, offset).split('\n').length - 1];
  }

  #paint() {
    const lines = this.#text.split('\n');
    const {from, to, end} = changedPart(this.#lines, lines);
    const old = [...this.#backdrop.children];
    const fresh = document.createDocumentFragment();
    lines.slice(from, end).forEach(text => fresh.append(lineOf(text)));
    this.#backdrop.insertBefore(fresh, old[to] ?? null);
    old.slice(from, to).forEach(line => line.remove());
    this.#lines = lines;
    // The textarea may have scrolled to its caret before the copy made room for it.
    this.#area.scrollTo(0, 0);
  }

  /** The fault's bubble hides the lines below it, so it gives way while the caret is among them. */
  #uncoverCaret() {
    if (!this.#faulty?.isConnected) return;
    const line = this.#lineAt(this.#area.selectionEnd);
    const bubble = this.#faulty.querySelector('.bubble');
    const gap = line.getBoundingClientRect().top - bubble.getBoundingClientRect().top;
    bubble.classList.toggle('aside', line !== this.#faulty && gap > -line.offsetHeight && gap < bubble.offsetHeight);
  }

  #keepIndent(event) {
    if (event.key !== 'Enter' || event.ctrlKey || event.metaKey || event.isComposing) return;
    const before = this.#text.slice(0, this.#area.selectionStart);
    const [indent] = /^ */.exec(before.slice(before.lastIndexOf('\n') + 1));
    // Unlike setting the value, this command can be undone.
    if (document.execCommand('insertText', false, `\n${indent}`)) event.preventDefault();
  }
}
