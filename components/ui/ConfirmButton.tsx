'use client';

import { useRef, useState, type ReactElement, type ReactNode } from 'react';

interface Props {
  title: string;
  /** What will be lost, and what won't. */
  consequence: string;
  /** The text of the button that goes ahead. */
  confirm: string;
  onConfirm: () => void;
  className?: string;
  disabled?: boolean;
  children: ReactNode;
}

/** A button that asks first. */
export function ConfirmButton({ title, consequence, confirm, onConfirm, children, ...button }: Props): ReactElement {
  const dialog = useRef<HTMLDialogElement>(null);
  const [open, setOpen] = useState(false);
  return (
    <>
      <button className="btn" {...button} onClick={() => setOpen(true)}>
        {children}
      </button>
      {open && (
        <dialog
          ref={(element) => {
            dialog.current = element;
            if (element && !element.open) element.showModal();
          }}
          aria-label={title}
          className="card m-auto w-104 max-w-[calc(100vw-2rem)] p-5 text-ink shadow-raised backdrop:bg-black/40"
          onClose={() => setOpen(false)}
        >
          <h2 className="font-semibold">{title}</h2>
          <p className="mt-2 text-sm leading-relaxed text-soft">{consequence}</p>
          <div className="mt-5 flex justify-end gap-2">
            <button className="btn" onClick={() => dialog.current?.close()}>
              Cancel
            </button>
            <button
              className="btn btn-danger"
              onClick={() => {
                dialog.current?.close();
                onConfirm();
              }}
            >
              {confirm}
            </button>
          </div>
        </dialog>
      )}
    </>
  );
}
