// The calling side's hold on one worker, from its start to its end.
import { isObject, LayoutError, refuse } from '../errors.js';
import { isEndpoint, listen, locks, post, receive, uniqueName } from './channel.js';
import { PROTOCOL, type CallRequest, type CallResponse, type FromWorker } from './protocol.js';

export interface CallHandlers {
  /** The worker is listening, so the call may be sent. */
  ready(): void;
  respond(response: CallResponse): void;
  /** The worker is gone. */
  fail(error: LayoutError): void;
}

/** One call's share of a connection. */
export interface Line {
  send(request: CallRequest, transfer?: ArrayBuffer[]): void;
  /** Stops whatever the worker is still doing for the call. No handler is called afterwards. */
  hangUp(): void;
}

export interface Connection {
  /** No handler is called before this returns. */
  open(handlers: CallHandlers): Line;
  /** Ends the worker, and fails the open calls with this message. */
  end(message: string): void;
}

export function connectTo(worker: unknown, onEnd: () => void): Connection {
  if (!isEndpoint(worker)) {
    return refuse('worker-failed', "What inWorker's function returned", worker, 'a Worker');
  }
  const endpoint = worker;
  const calls = new Map<string, CallHandlers>();
  const prefix = uniqueName();
  let [callCount, isReady, hasEnded] = [0, false, false];
  let greet = (): void => {};
  const greeted = new Promise<void>((resolve) => (greet = resolve));

  function end(message: string, cause?: unknown): void {
    if (hasEnded) return;
    hasEnded = true;
    onEnd();
    stops.forEach((stop) => stop());
    for (const handlers of [...calls.values()]) {
      const error = new LayoutError('worker-failed', message);
      handlers.fail(cause === undefined ? error : Object.assign(error, { cause }));
    }
    if (endpoint.terminate) endpoint.terminate();
    else endpoint.close?.();
  }
  const died = (how: string, cause?: unknown): void =>
    end(`The worker ${how}; the next call starts a new one.`, cause);

  function onMessage(message: FromWorker): void {
    if (message.kind === 'stopped') return died('stopped serving layouts');
    if (message.kind !== 'ready') return calls.get(message.call)?.respond(message);
    if (isReady) return;
    if (message.protocol !== PROTOCOL) {
      return end('The worker has another release of @espalier/core; build both with the same.');
    }
    isReady = true;
    greet();
    if (message.lock) {
      // Without the lock, only the worker's end goes unnoticed.
      locks()
        ?.request(message.lock, () => died('ended'))
        .catch(() => {});
    }
  }

  // Never removed: Node throws an error that nobody listens for, even while the worker is ending.
  listen(endpoint, 'error', (event) => {
    // A Web Worker outlives an error, and once it serves, the error is from the user's own code.
    if (isReady && endpoint.addEventListener) return;
    const reason = isObject(event) && event.message ? ` (${event.message})` : '';
    if (isReady) died(`failed${reason}`, event);
    else end(`The worker did not start${reason}; check its address and its imports.`, event);
  });
  const stops = [
    receive(endpoint, onMessage),
    listen(endpoint, 'messageerror', () => died('sent what could not be read')),
    listen(endpoint, 'close', () => died('closed its port')),
    listen(endpoint, 'exit', (code) => {
      if (isReady) died(`exited with code ${code}`);
      else
        end(`The worker exited with code ${code} before it served; call serveLayouts in its file.`);
    }),
  ];
  post(endpoint, { kind: 'hello' });

  function open(handlers: CallHandlers): Line {
    const call = `${prefix} ${callCount++}`;
    const line: Line = {
      send: (request, transfer) => post(endpoint, { ...request, call }, transfer),
      hangUp() {
        if (!calls.delete(call) || hasEnded) return;
        if (isReady) line.send({ kind: 'cancel' });
        // An idle worker does not keep a Node process alive.
        if (calls.size === 0) endpoint.unref?.();
      },
    };
    calls.set(call, handlers);
    endpoint.ref?.();
    void greeted.then(() => calls.has(call) && handlers.ready());
    return line;
  }

  return { open, end };
}
