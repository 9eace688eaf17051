import clsx from 'clsx';
import { CircleAlert, CircleCheck, Info, TriangleAlert } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';

const ICONS = { good: CircleCheck, info: Info, warn: TriangleAlert, bad: CircleAlert };

interface Props {
  tone: keyof typeof ICONS;
  role?: 'alert' | 'status';
  className?: string;
  children: ReactNode;
}

/** A tinted line or two about what has just happened. */
export function Message({ tone, role, className, children }: Props): ReactElement {
  const Icon = ICONS[tone];
  return (
    <div
      role={role}
      className={clsx(`tone-${tone}`, 'flex gap-2.5 rounded-lg bg-(--tone-soft) px-3 py-2 text-[13px]', className)}
    >
      <Icon className="mt-0.5 size-4 text-(--tone)" />
      <div className="min-w-0 flex-1 space-y-1.5 leading-5 break-words text-ink">{children}</div>
    </div>
  );
}
