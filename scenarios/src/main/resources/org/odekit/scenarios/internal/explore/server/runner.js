// Sends the text to be run. Only the newest request counts, and odekit stops the older one's work.
import {Failure, stream} from './server.js';

/** A dragged slider lets a redraw this young finish, or it would cancel every one. */
const PATIENCE_MS = 250;

export class Runner {
  #onMessage;
  #current = null;
  #timer = 0;
  #waiting = null;

  /** Each message comes with the request that it answers. */
  constructor(onMessage) {
    this.#onMessage = onMessage;
  }

  /** A request is a function that gives its path, query and text when it is sent. */
  now(request) {
    this.stop();
    const run = {aborter: new AbortController(), started: performance.now()};
    this.#current = run;
    const sent = request();
    const pass = message => this.#current === run && this.#onMessage(message, sent);
    stream(sent.path, sent.query, sent.text, run.aborter.signal, pass)
      .catch(failure => {
        if (!(failure instanceof Failure)) throw failure;
        pass({error: failure.fault});
      })
      .finally(() => {
        if (this.#current !== run) return;
        this.#current = null;
        if (this.#waiting) this.now(this.#waiting);
      });
  }

  /** As soon as a quick run is over. */
  soon(request) {
    const wait = this.#current ? PATIENCE_MS - (performance.now() - this.#current.started) : 0;
    if (wait <= 0) return this.now(request);
    this.after(wait, request);
    this.#waiting = request;
  }

  after(milliseconds, request) {
    clearTimeout(this.#timer);
    this.#waiting = null;
    this.#timer = setTimeout(() => this.now(request), milliseconds);
  }

  /** odekit cancels a run that nobody listens to. */
  stop() {
    clearTimeout(this.#timer);
    this.#waiting = null;
    this.#current?.aborter.abort();
    this.#current = null;
  }
}
