'use client';

import clsx from 'clsx';
import { X } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';

interface Props {
  title: string;
  onClose: () => void;
  wide?: boolean;
  /** Before the Close button. */
  aside?: ReactNode;
  children: ReactNode;
}

/** A modal dialog, open for as long as it is mounted. */
export function Dialog({ title, onClose, wide, aside, children }: Props): ReactElement {
  return (
    <dialog
      ref={(dialog) => void (dialog && !dialog.open && dialog.showModal())}
      aria-label={title}
      className={clsx(
        'card m-auto max-w-[calc(100vw-2rem)] text-ink shadow-raised backdrop:bg-black/40',
        wide ? 'w-208' : 'w-128',
      )}
      onClose={(event) => event.target === event.currentTarget && onClose()}
    >
      <form method="dialog" className="flex items-center gap-1 border-b py-1.5 pr-1.5 pl-4">
        <h2 className="mr-auto truncate text-sm font-semibold">{title}</h2>
        {aside}
        <button className="btn btn-quiet" aria-label="Close">
          <X />
        </button>
      </form>
      {children}
    </dialog>
  );
}
