// The one way to talk over a Web Worker, its global scope, a Node worker or a message port.
import { isObject } from '../errors.js';

/** A Web Worker or its global scope, a Node `Worker`, or a `MessagePort` of either. */
export interface MessageTarget {
  postMessage(message: unknown, transfer: never): void;
}

type Listener = (event: unknown) => void;

/** What one kind of target or another has besides. */
export interface Endpoint {
  postMessage(message: unknown, transfer: ArrayBuffer[]): void;
  addEventListener?(type: string, listener: Listener): void;
  removeEventListener?(type: string, listener: Listener): void;
  on?(type: string, listener: Listener): void;
  off?(type: string, listener: Listener): void;
  start?(): void;
  ref?(): void;
  unref?(): void;
  terminate?(): unknown;
  close?(): void;
}

export function isEndpoint(value: unknown): value is Endpoint {
  if (!isObject(value) || typeof value.postMessage !== 'function') return false;
  return typeof (value.addEventListener ?? value.on) === 'function';
}

/** Adds a listener beside any others, and returns what removes it. */
export function listen(endpoint: Endpoint, type: string, listener: Listener): () => void {
  if (endpoint.addEventListener) {
    endpoint.addEventListener(type, listener);
    return () => endpoint.removeEventListener?.(type, listener);
  }
  endpoint.on?.(type, listener);
  return () => endpoint.off?.(type, listener);
}

/** Our messages lie under one key, by which both we and the user's handlers can tell them. */
export function post(endpoint: Endpoint, message: object, transfer: ArrayBuffer[] = []): void {
  endpoint.postMessage({ espalier: message }, transfer);
}

export function receive<Message>(
  endpoint: Endpoint,
  handle: (message: Message) => void,
): () => void {
  const stop = listen(endpoint, 'message', (event) => {
    const data = endpoint.addEventListener ? (event as { data: unknown }).data : event;
    if (isObject(data) && isObject(data.espalier)) handle(data.espalier as Message);
  });
  endpoint.start?.();
  return stop;
}

/** A name that no other runner, page or worker is using. It has no bearing on any result. */
export const uniqueName = (): string => `espalier ${Math.random()} ${Math.random()}`;

interface Locks {
  request(name: string, whileHeld: () => unknown): Promise<unknown>;
}

/**
 * Browsers have no event for the end of a worker. But its Web Locks are then released, so the
 * worker holds one for life and the page waits for it.
 */
export const locks = (): Locks | undefined =>
  (globalThis as { navigator?: { locks?: Locks } }).navigator?.locks;
