'use client';

import { Menu } from 'lucide-react';
import Link from 'next/link';
import { usePathname } from 'next/navigation';
import type { ReactElement } from 'react';
import { Popover } from './Popover';

const SECTIONS = [
  { label: 'Course', href: '/#course', paths: /^\/(learn\/|$)/ },
  { label: 'Playground', href: '/playground', paths: /^\/playground/ },
  { label: 'Workshop', href: '/workshop', paths: /^\/workshop/ },
  { label: 'Reference', href: '/reference', paths: /^\/reference/ },
  { label: 'Progress', href: '/progress', paths: /^\/progress/ },
];

export function SiteNav(): ReactElement {
  const path = usePathname();
  const links = SECTIONS.map(({ label, href, paths }) => (
    <Link
      key={href}
      href={href}
      // Prefetching would add every section's code to a lesson's first load.
      prefetch={false}
      aria-current={paths.test(path) ? 'true' : undefined}
      className="rounded-lg px-3 py-1.5 text-sm font-medium text-muted hover:text-ink aria-[current]:bg-sunken aria-[current]:text-ink"
    >
      {label}
    </Link>
  ));
  return (
    <nav aria-label="Site" className="max-md:order-last md:ml-4">
      <div className="flex gap-0.5 max-md:hidden">{links}</div>
      <div className="md:hidden">
        <Popover label="Menu" button={<Menu className="size-4" />} className="right-3 grid w-48 gap-1 p-2">
          {links}
        </Popover>
      </div>
    </nav>
  );
}
