import type { Metadata } from 'next';
import type { ReactElement } from 'react';
import { Embed } from '@/components/playground/Embed';

export const metadata: Metadata = { title: 'Shared script' };

export default function EmbedPage(): ReactElement {
  return (
    // A frame has no use for the site's header.
    <div className="[body:has(&)>header]:hidden">
      <h1 className="sr-only">Shared script</h1>
      <Embed />
    </div>
  );
}
