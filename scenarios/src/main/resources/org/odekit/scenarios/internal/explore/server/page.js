// Puts the page together. The text is its only state: every control edits the text, and the text is run.
import {Charts} from './charts.js';
import {byId, download} from './dom.js';
import {Editor} from './editor.js';
import {Parameters} from './parameters.js';
import {Results} from './results.js';
import {Runner} from './runner.js';
import {SavedFile} from './saved-file.js';

/** Half-typed words are not worth a fault. */
const TYPING_PAUSE_MS = 300;

const opening = JSON.parse(byId('opening').textContent);
const runner = new Runner(receive);
const editor = new Editor(byId('editor'), () => edited(request => runner.after(TYPING_PAUSE_MS, request)));
const parameters = new Parameters(byId('parameters'), editor, () => edited(request => runner.soon(request)));
const results = new Results(editor);
const charts = new Charts(reread);
const file = new SavedFile(opening, editor, {reread, saved: () => parameters.settle()});

const solve = (...more) => ({path: 'solve', query: [...charts.view(), ...more], text: editor.text});

/** The text of the result that is shown. */
let solvedText = null;

function edited(send) {
  parameters.checkPlaces();
  file.showState();
  send(solve);
}

function reread() {
  edited(request => runner.now(request));
}

function receive({outline, progress, result, report, error, cancelled}, {text, query}) {
  const isCurrent = text === editor.text;
  if (outline) {
    document.title = `${outline.title} – odekit`;
    byId('title').textContent = outline.title;
    parameters.update(outline.parameters, isCurrent);
    results.offer(outline.studies);
  } else if (progress) {
    results.showProgress(progress);
  } else if (result) {
    solvedText = text;
    results.show(result);
    charts.show(result.id, result.drawing, query.filter(([name]) => name !== 'studies'));
  } else if (report) {
    results.showProgress(null);
    download(`${opening.stem}-report.html`, 'text/html', report);
    if (solvedText !== text) reread();
  } else if (cancelled) {
    stopped('Another page has started a run');
  } else {
    results.showFault(error, isCurrent);
  }
}

function stopped(why) {
  results.showProgress(null);
  if (solvedText !== editor.text) results.showFault({message: why, hint: 'Change anything to run it again.'});
}

function runStudies() {
  runner.now(() => solve(['studies', '']));
}

byId('run-studies').addEventListener('click', runStudies);
byId('report').addEventListener('click', () => runner.now(() => ({path: 'report', query: [], text: editor.text})));
byId('stop').addEventListener('click', () => {
  runner.stop();
  stopped('The run was stopped');
});
byId('adopt').addEventListener('click', () => {
  results.chosen.forEach(({name, value}) => parameters.set(name, Number(value.toPrecision(6))));
  byId('run-studies').focus();
});
addEventListener('keydown', event => {
  const action = (event.ctrlKey || event.metaKey) && {s: () => file.save(), Enter: runStudies}[event.key];
  if (!action) return;
  event.preventDefault();
  // A field gives up its number only once it is left.
  document.activeElement.dispatchEvent(new Event('change'));
  action();
});

editor.text = opening.saved.text;
byId('title').textContent = opening.stem;
file.showState();
opening.messages.forEach(message => receive(message, {text: editor.text, query: []}));
if (!opening.messages.length) reread();
