import Link from 'next/link';
import type { ReactElement } from 'react';

export default function NotFound(): ReactElement {
  return (
    <div className="mx-auto max-w-xl space-y-4 px-5 py-28 text-center">
      <p className="font-mono text-sm text-muted">404 · caught up, 0 rows</p>
      <h1 className="text-3xl font-semibold tracking-tight">There is no page here</h1>
      <p className="text-soft">The address may be mistyped, or the lesson may have moved.</p>
      <Link href="/#course" className="btn btn-primary btn-large">
        See the course outline
      </Link>
    </div>
  );
}
