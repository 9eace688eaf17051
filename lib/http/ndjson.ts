/**
 * Streams objects, one JSON line each, no faster than the client reads them. The signal aborts when the client goes
 * away, and the generator is then ended, so that its `finally` blocks run.
 */
export function ndjson(produce: (signal: AbortSignal) => AsyncGenerator<object, void>, request: Request): Response {
  const gone = new AbortController();
  const lines = produce(gone.signal);
  const encoder = new TextEncoder();
  const cancel = (): void => {
    gone.abort();
    lines.return().catch(() => undefined);
  };
  if (request.signal.aborted) cancel();
  request.signal.addEventListener('abort', cancel);

  const body = new ReadableStream<Uint8Array>({
    async pull(controller) {
      const { done, value } = await lines.next();
      if (gone.signal.aborted) return;
      if (done) controller.close();
      else controller.enqueue(encoder.encode(`${JSON.stringify(value)}\n`));
    },
    cancel,
  });
  return new Response(body, {
    headers: {
      'Content-Type': 'application/x-ndjson',
      'Cache-Control': 'no-store, no-transform',
      'X-Accel-Buffering': 'no',
    },
  });
}
