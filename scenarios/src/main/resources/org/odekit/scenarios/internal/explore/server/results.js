// Everything beside the charts: answers, warnings, studies, progress and faults.
import {button, byId, element, sentence} from './dom.js';

export class Results {
  #editor;
  #studies = [];
  #shown = {};

  constructor(editor) {
    this.#editor = editor;
    byId('to-warnings').addEventListener('click', () => byId('warnings').focus());
  }

  /** The keys of the text's studies. */
  offer(studies) {
    this.#studies = studies;
    byId('study-bar').hidden = !studies.length;
    this.#showStudyState(false, []);
  }

  show(result) {
    // These are the report's own blocks, in which odekit has escaped all text.
    for (const part of ['answers', 'studies', 'solution']) {
      if (result[part] !== this.#shown[part]) byId(part).innerHTML = result[part];
    }
    this.#shown = result;
    byId('results').dataset.result = result.id;
    byId('warnings').replaceChildren(...result.warnings.map(warning => element('li', '', warning)));
    byId('warnings').hidden = byId('to-warnings').hidden = !result.warnings.length;
    byId('to-warnings').textContent = `${result.warnings.length} warning${result.warnings.length === 1 ? '' : 's'}`;
    this.#showStudyState(result.studied, result.chosen);
    this.showFault(null);
  }

  /** The values that the studies found for parameters. */
  get chosen() {
    return this.#shown.chosen ?? [];
  }

  /** The last good result stays, and is marked as such. */
  showFault(fault, isCurrent = true) {
    this.showProgress(null);
    this.#editor.showFault(isCurrent ? fault : null);
    byId('results').classList.toggle('stale', Boolean(fault));
    byId('fault').hidden = !fault;
    if (!fault) return byId('fault').replaceChildren();
    byId('fault').replaceChildren(
      fault.line ? button(`Line ${fault.line}`, () => this.#editor.goTo(fault.line, fault.column)) : '',
      element('span', '', element('strong', '', sentence(fault.message)), ` ${fault.hint ?? ''} `,
        element('em', '', this.#shown.id ? 'Below is the last good result.' : '')));
  }

  showProgress(progress) {
    if (!progress && byId('progress').contains(document.activeElement)) byId('results').focus({preventScroll: true});
    byId('progress').hidden = !progress;
    byId('results').setAttribute('aria-busy', Boolean(progress));
    if (!progress) return;
    const {stage, done, total} = progress;
    const bar = byId('progress').querySelector('progress');
    if (total) bar.value = done / total;
    else bar.removeAttribute('value');
    const count = total ? `: ${done.toLocaleString('en-US')} of ${total.toLocaleString('en-US')}` : '';
    byId('stage').textContent = stage.charAt(0).toUpperCase() + stage.slice(1) + count;
  }

  #showStudyState(haveRun, chosen) {
    const keys = this.#studies.flatMap((key, i) => [i ? ', ' : '', element('code', '', key)]);
    const state = !haveRun ? [': not run. The values are as written.']
      : chosen.length ? [`: done. The results use the values found for ${chosen.map(({name}) => name).join(', ')}.`] : [': done.'];
    const told = element('span', '', ...keys, ...state);
    if (told.textContent !== byId('study-state').textContent) byId('study-state').replaceChildren(told);
    byId('adopt').hidden = !chosen.length;
    byId('run-studies').setAttribute('aria-disabled', haveRun);
  }
}
