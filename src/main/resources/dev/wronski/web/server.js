// Requests to the server, and the rule that a late reply never replaces a newer one.

const ATTEMPTS = 6;

const pause = (seconds) => new Promise((resume) => setTimeout(resume, 1000 * seconds));

/** The reply of a route. While the server is busy it says so and tries again. Errors are for the student. */
export async function ask(route, fields, { signal, onBusy } = {}) {
  const request = fields && {
    method: "POST",
    headers: { "Content-Type": "application/json" },
    body: JSON.stringify(fields),
  };
  for (let attempt = 1; ; attempt++) {
    let response, reply;
    try {
      response = await fetch(`api/${route}`, request);
      reply = await response.json();
    } catch {
      throw new Error("The server cannot be reached. Check your connection, and try again.");
    }
    if (response.ok) return reply;
    if (response.status !== 503 || attempt === ATTEMPTS || signal?.aborted) throw new Error(reply.message);
    onBusy?.();
    // The random part keeps a whole class from coming back at the same moment.
    await pause(Number(response.headers.get("Retry-After") ?? 2) * (1 + Math.random()));
    signal?.throwIfAborted();
  }
}

/**
 * The requests for one part of the page. Only the newest counts, and it waits for the one before it,
 * since the server would go on working for that: fast typing costs one request at a time.
 */
export class Channel {
  #newest = new AbortController();
  #free = Promise.resolve();
  #route;
  #onTrouble;

  /** onTrouble gets what to tell the student, and the empty text when the trouble is over. */
  constructor(route, onTrouble) {
    this.#route = route;
    this.#onTrouble = onTrouble;
  }

  /** Drops the replies that are still to come. */
  cancel() {
    this.#newest.abort();
  }

  /** Calls onReply, or else onFailure, unless a newer request has been made by then. */
  send(fields, onReply, { delay = 0, onFailure } = {}) {
    this.cancel();
    const { signal } = (this.#newest = new AbortController());
    const onBusy = () => this.#onTrouble("The server is busy. Trying again…");
    this.#free = Promise.all([this.#free, pause(delay)]).then(async () => {
      if (signal.aborted) return;
      try {
        const reply = await ask(this.#route, fields, { signal, onBusy });
        if (signal.aborted) return;
        this.#onTrouble("");
        onReply(reply);
      } catch (failure) {
        if (signal.aborted) return;
        (onFailure ?? this.#onTrouble)(failure.message);
      }
    });
  }
}
