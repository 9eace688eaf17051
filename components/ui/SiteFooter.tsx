import type { ReactElement } from 'react';

export function SiteFooter(): ReactElement {
  return (
    <p className="border-t px-5 py-8 text-center text-xs leading-relaxed text-muted">
      An independent, open-source course. Apache Flink and Apache Kafka are trademarks of the Apache Software
      Foundation.
    </p>
  );
}
