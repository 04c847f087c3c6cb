import { LayoutError, refuse } from '../errors.js';
import type { LayoutInput } from '../input/model.js';
import { startJob } from '../layout/kernel.js';
import { mustRun, pace, type AsyncOptions, type layoutAsync } from '../layout/layout-async.js';
import type { Job } from '../layout/pipeline.js';
import { createResult } from '../result/result.js';
import { stage } from '../steps.js';
import type { MessageTarget } from './channel.js';
import { connectTo, type Connection, type Line } from './connection.js';
import { createLender } from './lending.js';
import { makeTask, transformPlaces } from './make-task.js';
import { unpackPath } from './packed-paths.js';
import { createParcel } from './parcel.js';
import { fromFailure, type CallResponse, type Outcome } from './protocol.js';

/** Takes what `layoutAsync` takes, and runs the layout in a worker. */
export type WorkerRunner = typeof layoutAsync & {
  /** Ends the worker, and rejects the calls that are under way. A later call starts a new one. */
  terminate(): void;
};

/** How much of the progress is made when the input is read. */
const READ_SHARE = 0.1;
const TERMINATED = 'The worker was terminated before the layout was done.';

/**
 * Makes a function like `layoutAsync` that runs layouts in a worker, whose file calls
 * `serveLayouts`. The worker is started by the first call, and again if it has died. The input is
 * read, and your functions are called, on this side. The result is the plain call's.
 *
 * @example
 * const run = inWorker(() => new Worker(new URL('./worker.js', import.meta.url), { type: 'module' }));
 * const result = await run(layered, input, { direction: 'right', signal });
 */
export function inWorker(startWorker: () => MessageTarget): WorkerRunner {
  if (typeof startWorker !== 'function') {
    refuse('worker-failed', "inWorker's argument", startWorker, '() => new Worker(…)');
  }
  let connection: Connection | undefined;
  let terminations = 0;

  async function run(
    layout: unknown,
    input: LayoutInput<unknown, unknown>,
    options?: AsyncOptions,
  ): Promise<unknown> {
    const { signal, onProgress, ...own } = options ?? {};
    const runner = mustRun(layout);
    const terminationsBefore = terminations;
    const reading = stage(runner.read(input, own), 0, READ_SHARE);
    const job = startJob(runner, await pace(reading, { signal, onProgress }));
    const connect = (): Connection => {
      if (signal?.aborted) throw signal.reason;
      if (terminations > terminationsBefore) throw new LayoutError('worker-failed', TERMINATED);
      return (connection ??= connectTo(startWorker(), () => (connection = undefined)));
    };
    const outcome = await delegate(job, connect, { signal, onProgress });
    onProgress?.(1);
    return resultOf(job, outcome);
  }

  function terminate(): void {
    terminations++;
    connection?.end(TERMINATED);
  }

  return Object.assign(run, { terminate }) as WorkerRunner;
}

type Listening = Partial<
  Record<'addEventListener' | 'removeEventListener', (type: 'abort', listener: () => void) => void>
>;

/** Sends the job to the worker, and answers its queries until it is done. */
function delegate(
  job: Job,
  connect: () => Connection,
  { signal, onProgress }: AsyncOptions,
): Promise<Outcome> {
  const [lender, parcel] = [createLender(), createParcel()];
  const task = makeTask(job, parcel, lender);
  const events = signal as Listening | undefined;
  let progress = 0;

  return new Promise((resolve, reject) => {
    const hangUp = (): void => {
      events?.removeEventListener?.('abort', onAbort);
      line.hangUp();
    };
    const fail = (error: unknown): void => {
      hangUp();
      reject(error);
    };
    const onAbort = (): void => fail(signal?.reason);
    const guarded = (work: () => void): void => {
      try {
        if (signal?.aborted) onAbort();
        else work();
      } catch (error) {
        fail(error);
      }
    };

    function respond(response: CallResponse): void {
      switch (response.kind) {
        case 'progress':
          progress = Math.max(progress, response.fraction);
          return onProgress?.(READ_SHARE + (1 - READ_SHARE) * progress);
        case 'questions': {
          const reply = createParcel();
          const answers = lender.answer(response.questions, reply);
          return line.send({ kind: 'answers', answers }, reply.transfer);
        }
        case 'places': {
          const { places } = response;
          transformPlaces(job, places);
          const buffers = [places.nodes, places.x, places.y].map(({ buffer }) => buffer);
          return line.send({ kind: 'places', places }, buffers as ArrayBuffer[]);
        }
        case 'failed':
          return fail(fromFailure(response.failure, lender.errors));
        case 'done':
          hangUp();
          return resolve(response.outcome);
      }
    }

    const line: Line = connect().open({
      ready: () => guarded(() => line.send({ kind: 'run', task }, parcel.transfer)),
      respond: (response) => guarded(() => respond(response)),
      fail,
    });
    events?.addEventListener?.('abort', onAbort);
  });
}

function resultOf(job: Job, outcome: Outcome): unknown {
  const { paths, info } = outcome;
  const readInfo = (): unknown => {
    if ('failure' in info) throw fromFailure(info.failure, []);
    return info.value;
  };
  return createResult(job, { ...outcome, path: (edge) => unpackPath(paths, edge) }, readInfo);
}
