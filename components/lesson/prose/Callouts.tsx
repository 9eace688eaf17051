import { ChevronRight, Cloud, Compass, Info, ListChecks, TriangleAlert, type LucideIcon } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { InlineMarkdown } from '@/components/ui/InlineMarkdown';

interface Props {
  title?: string;
  children?: ReactNode;
}

function Callout({
  tone,
  Icon,
  label,
  title,
  children,
}: Props & { tone: string; Icon: LucideIcon; label: string }): ReactElement {
  return (
    <div role="note" className={`${tone} my-6 rounded-xl bg-(--tone-soft) px-5 py-4`}>
      <p className="eyebrow flex items-center gap-1.5 text-(--tone)">
        <Icon className="size-3.5" /> {label}
      </p>
      {title && (
        <p className="mt-1 font-semibold text-ink">
          <InlineMarkdown text={title} />
        </p>
      )}
      <div className="prose mt-2 text-[15px]">{children}</div>
    </div>
  );
}

export const YouWillLearn = (props: Props): ReactElement => (
  <Callout {...props} tone="tone-accent" Icon={Compass} label="You will learn" />
);
export const Recap = (props: Props): ReactElement => (
  <Callout {...props} tone="tone-good" Icon={ListChecks} label="Recap" />
);
export const Pitfall = (props: Props): ReactElement => (
  <Callout {...props} tone="tone-warn" Icon={TriangleAlert} label="Pitfall" />
);
export const Note = (props: Props): ReactElement => <Callout {...props} tone="tone-muted" Icon={Info} label="Note" />;

export function Elsewhere({ on, ...props }: Props & { on: string }): ReactElement {
  return <Callout {...props} tone="tone-info" Icon={Cloud} label={`Elsewhere: ${on}`} />;
}

export function DeepDive({ title = '', children }: Props): ReactElement {
  return (
    <details className="group/dive my-6 rounded-xl border border-dashed border-line-strong">
      <summary className="flex list-none items-center gap-3 rounded-xl px-5 py-3 [&::-webkit-details-marker]:hidden">
        <span className="flex-1">
          <span className="eyebrow block">Deep dive</span>
          <span className="font-semibold text-ink">
            <InlineMarkdown text={title} />
          </span>
        </span>
        <ChevronRight className="size-4 text-muted transition-transform group-open/dive:rotate-90" />
      </summary>
      <div className="prose px-5 pb-5 text-[15px]">{children}</div>
    </details>
  );
}
