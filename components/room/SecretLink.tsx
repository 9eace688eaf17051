'use client';

import { useRef, useState, type ReactElement, type ReactNode } from 'react';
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
  const field = useRef<HTMLInputElement>(null);
  const [open, setOpen] = useState(false);
  const [copied, setCopied] = useState(false);
  const copy = (): void => {
    field.current?.select();
    // Plain HTTP has no clipboard API. If this fails too, the text is left selected.
    setCopied(document.execCommand('copy'));
  };
  return (
    <details className="text-[13px]" onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary className="font-medium">{summary}</summary>
      {open && (
        <div className="mt-2 space-y-2">
          <p className="text-soft">{children}</p>
          <div className="flex gap-1.5">
            <input ref={field} readOnly aria-label={label} value={url} className="field flex-1 font-mono text-xs" />
            <button className="btn" onClick={copy}>
              {copied ? 'Copied' : 'Copy'}
            </button>
          </div>
          <QrCode url={url} className="size-36 rounded-lg" />
        </div>
      )}
    </details>
  );
}
