// Small helpers. Users' text only ever enters the page as text nodes.

export const byId = id => document.getElementById(id);

export function element(tag, className, ...children) {
  const made = document.createElement(tag);
  if (className) made.className = className;
  made.append(...children);
  return made;
}

export function button(label, action) {
  const made = element('button', '', label);
  made.addEventListener('click', action);
  return made;
}

export const fromTemplate = id => byId(id).content.firstElementChild.cloneNode(true);

/** A chart's text as nodes: _{...} is a subscript and ^{...} a superscript. */
export function lettered(text) {
  return text.split(/([_^]\{[^{}]*\})/).map((part, i) =>
    i % 2 ? element(part[0] === '_' ? 'sub' : 'sup', '', part.slice(2, -1)) : part);
}

/** A message may start with a name, whose case matters, so it only gets its full stop. */
export const sentence = text => text + (/[.?!]$/.test(text) ? '' : '.');

export function download(name, type, content) {
  const link = element('a');
  link.href = URL.createObjectURL(new Blob([content], {type}));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/** Makes a task that never overlaps itself: calls during a run become one more run, with the last arguments. */
export function oneAtATime(task) {
  let running = false;
  let waiting = null;
  return async (...latest) => {
    waiting = latest;
    if (running) return;
    running = true;
    try {
      while (waiting) {
        const next = waiting;
        waiting = null;
        await task(...next);
      }
    } finally {
      running = false;
    }
  };
}
