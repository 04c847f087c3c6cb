import { isObject, LayoutError, refuse, show } from '../errors.js';
import { runnerOf } from '../layout/runner-of.js';
import {
  isEndpoint,
  locks,
  post,
  receive,
  uniqueName,
  type Endpoint,
  type MessageTarget,
} from './channel.js';
import {
  PROTOCOL,
  toFailure,
  type CallResponse,
  type Reply,
  type Task,
  type ToWorker,
} from './protocol.js';
import { runTask } from './run-task.js';

/** A call that is under way. */
interface Running {
  signal: { aborted: boolean };
  /** Takes the reply to its last query. */
  resume?(reply: Reply): void;
}

/**
 * Runs these layouts for `inWorker`. Call it in your worker file. It listens beside any handlers of
 * your own, and ignores their messages.
 *
 * @param port Default: the Web Worker's global scope. In Node, give `parentPort`.
 * @returns A function that stops serving, and fails the calls that are under way.
 */
export function serveLayouts(
  layouts: Readonly<Record<string, (input: never) => unknown>>,
  port?: MessageTarget | null,
): () => void {
  const layoutNamed = indexLayouts(layouts);
  const endpoint = endpointOf(port);
  const running = new Map<string, Running>();
  const respond = (call: string, response: CallResponse, transfer?: ArrayBuffer[]): void => {
    if (running.has(call)) post(endpoint, { ...response, call }, transfer);
  };
  const end = (call: string): void => {
    const found = running.get(call);
    if (found) found.signal.aborted = true;
    running.delete(call);
  };

  async function serve(call: string, task: Task): Promise<void> {
    const state: Running = { signal: { aborted: false } };
    running.set(call, state);
    try {
      const [outcome, transfer] = await runTask(task, {
        layoutNamed,
        signal: state.signal,
        onProgress: (fraction) => respond(call, { kind: 'progress', fraction }),
        ask: (query) =>
          new Promise((resolve) => {
            state.resume = resolve;
            respond(call, query);
          }),
      });
      respond(call, { kind: 'done', outcome }, transfer);
    } catch (error) {
      respond(call, { kind: 'failed', failure: toFailure(error) });
    }
    end(call);
  }

  const held = holdLock(endpoint);
  // Said unasked too: a browser drops the hello if this file awaits anything before it listens.
  const greet = (): void =>
    void held.then((lock) => post(endpoint, { kind: 'ready', protocol: PROTOCOL, lock }));
  const stopListening = receive<ToWorker>(endpoint, (message) => {
    if (message.kind === 'hello') greet();
    else if (message.kind === 'run') void serve(message.call, message.task);
    else if (message.kind === 'cancel') end(message.call);
    else running.get(message.call)?.resume?.(message);
  });
  greet();

  return () => {
    stopListening();
    running.forEach(({ signal }) => (signal.aborted = true));
    running.clear();
    void held.then(() => post(endpoint, { kind: 'stopped' }));
  };
}

/** Layouts are known by the names in their definitions, which the calling side has too. */
function indexLayouts(layouts: unknown): (name: string) => unknown {
  if (!isObject(layouts)) refuse('invalid-layout', 'What to serve', layouts, '{ tree, layered }');
  const byName = new Map<string, unknown>();
  for (const [key, layout] of Object.entries(layouts)) {
    const name = runnerOf(layout)?.key;
    if (name === undefined) {
      refuse('invalid-layout', key, layout, 'a layout made by defineLayout, such as tree itself');
    }
    if ((byName.get(name) ?? layout) !== layout) {
      const message = `Two layouts are named ${show(name)}; give each its own name in defineLayout.`;
      throw new LayoutError('invalid-layout', message);
    }
    byName.set(name, layout);
  }
  return (name) => {
    if (byName.has(name)) return byName.get(name);
    throw new LayoutError(
      'unsupported-in-worker',
      `The worker does not serve ${name}; add it to serveLayouts({ ${[...byName.keys()].join(', ')} }).`,
    );
  };
}

function endpointOf(port: unknown): Endpoint {
  // A window can post messages too, but only to itself.
  const endpoint = port ?? ('document' in globalThis ? undefined : globalThis);
  if (isEndpoint(endpoint)) return endpoint;
  throw new LayoutError(
    'worker-failed',
    'serveLayouts has no port; call it in a Web Worker, or give it parentPort in a Node worker.',
  );
}

/** The name of a lock that this Web Worker holds until it ends, if it can have one. */
function holdLock(endpoint: unknown): Promise<string | undefined> {
  const manager = endpoint === globalThis ? locks() : undefined;
  return new Promise((resolve) => {
    if (!manager) return resolve(undefined);
    const name = uniqueName();
    manager.request(name, () => new Promise(() => resolve(name))).catch(() => resolve(undefined));
  });
}
