// Requests to odekit. Addresses are relative, and so carry the token.

/** A request that failed; the status is 0 if odekit gave no answer. */
export class Failure extends Error {
  constructor(status, fault) {
    super(fault.message);
    this.status = status;
    this.fault = fault;
  }
}

const silence = () => new Failure(0, {
  message: 'odekit is not answering',
  hint: 'If it has been stopped, start it again and open the address that it prints.',
});

async function send(path, query, options) {
  const response = await fetch(`${path}?${new URLSearchParams(query)}`, options).catch(() => {
    throw silence();
  });
  if (response.ok) return response;
  const isJson = response.headers.get('Content-Type')?.includes('json');
  throw new Failure(response.status, isJson ? (await response.json()).error : {message: (await response.text()).trim()});
}

export const get = async (path, query) => (await send(path, query)).json();

export const post = async (path, query, body) => (await send(path, query, {method: 'POST', body})).json();

/** Passes on each line of JSON as it arrives. */
export async function stream(path, query, body, signal, onMessage) {
  const response = await send(path, query, {method: 'POST', body, signal});
  const reader = response.body.pipeThrough(new TextDecoderStream()).getReader();
  let rest = '';
  for (;;) {
    const {value, done} = await reader.read().catch(() => {
      throw silence();
    });
    if (done || signal.aborted) return;
    const lines = value.split('\n');
    lines[0] = rest + lines[0];
    rest = lines.pop();
    lines.forEach(line => onMessage(JSON.parse(line)));
  }
}
