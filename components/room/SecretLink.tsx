'use client';

import { useState, type ReactElement, type ReactNode } from 'react';
import { CopyButton } from '@/components/ui/CopyButton';
import { QrCode } from './QrCode';

interface Props {
  summary: string;
  label: string;
  url: string;
  /** What the link gives to whoever has it. */
  children: ReactNode;
}

/** A link that stays out of sight until it is asked for, since the screen may be on a projector. */
export function SecretLink({ summary, label, url, children }: Props): ReactElement {
  const [open, setOpen] = useState(false);
  return (
    <details className="text-[13px]" onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary className="font-medium">{summary}</summary>
      {open && (
        <div className="mt-2 space-y-2">
          <p className="text-soft">{children}</p>
          <div className="flex gap-1.5">
            <input
              onFocus={(event) => event.target.select()}
              readOnly
              aria-label={label}
              value={url}
              className="field flex-1 font-mono text-xs"
            />
            <CopyButton label="Copy" text={() => url} />
          </div>
          <QrCode url={url} className="size-36 rounded-lg" />
        </div>
      )}
    </details>
  );
}
