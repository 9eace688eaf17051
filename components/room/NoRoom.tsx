import Link from 'next/link';
import type { ReactElement } from 'react';

/** In place of a room that is still loading, or with `message`, that cannot be shown. */
export function NoRoom({ message }: { message?: string }): ReactElement {
  if (!message) return <p className="py-24 text-center text-muted">Opening the room…</p>;
  return (
    <div className="mx-auto max-w-md space-y-4 px-5 py-24 text-center">
      <h1 className="text-2xl font-semibold tracking-tight">This room cannot be shown</h1>
      <p role="alert" className="text-soft">
        {message}
      </p>
      <Link href="/workshop" prefetch={false} className="btn">
        Join or open a room
      </Link>
    </div>
  );
}
