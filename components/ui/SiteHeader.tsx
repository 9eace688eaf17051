import Link from 'next/link';
import type { ReactElement } from 'react';
import { SearchButton } from '@/components/search/SearchButton';
import { EngineStatus } from './EngineStatus';
import { Logo } from './Logo';
import { SiteNav } from './SiteNav';
import { ThemeToggle } from './ThemeToggle';

export function SiteHeader(): ReactElement {
  return (
    <header className="sticky top-0 z-40 flex h-(--header) items-center gap-1 border-b bg-page px-3 sm:px-5">
      <Link href="/" prefetch={false} className="flex shrink-0 items-center gap-2.5 rounded-lg tracking-tight">
        <Logo className="size-7" />
        <span className="font-semibold">
          Flink SQL <span className="font-normal text-muted">Tutorial</span>
        </span>
      </Link>
      <SiteNav />
      <div className="ml-auto flex min-w-0 items-center gap-1">
        <SearchButton />
        <EngineStatus />
        <ThemeToggle />
      </div>
    </header>
  );
}
