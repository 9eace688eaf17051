import type { ReactElement, ReactNode } from 'react';

const MARKUP = /(``.+?``|`[^`]+`|\*\*[^*]+\*\*)/;

function render(part: string, index: number): ReactNode {
  if (index % 2 === 0) return part;
  if (part.startsWith('**')) return <strong key={index}>{part.slice(2, -2)}</strong>;
  return (
    <code key={index} className="inline-code">
      {part.startsWith('``') ? part.slice(2, -2).trim() : part.slice(1, -1)}
    </code>
  );
}

/** Shows a message's `code` and **bold**. It makes no HTML, so the text may quote anything that a learner typed. */
export function InlineMarkdown({ text }: { text: string }): ReactElement {
  return <>{text.split(MARKUP).map(render)}</>;
}
