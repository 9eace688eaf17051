'use client';

import { Search } from 'lucide-react';
import dynamic from 'next/dynamic';
import { useEffect, useState, type ReactElement } from 'react';

const SearchDialog = dynamic(() => import('./SearchDialog'), { ssr: false });

export function SearchButton(): ReactElement {
  const [open, setOpen] = useState(false);

  useEffect(() => {
    const onKey = (event: KeyboardEvent): void => {
      if (event.key?.toLowerCase() !== 'k' || !(event.ctrlKey || event.metaKey) || event.shiftKey || event.altKey)
        return;
      event.preventDefault();
      // The editor would take it for the start of a two-key shortcut.
      event.stopPropagation();
      setOpen(true);
    };
    window.addEventListener('keydown', onKey, { capture: true });
    return () => window.removeEventListener('keydown', onKey, { capture: true });
  }, []);

  return (
    <>
      <button
        className="btn btn-quiet max-lg:w-8 max-lg:px-0"
        aria-label="Search"
        aria-keyshortcuts="Control+K Meta+K"
        title="Search (Ctrl+K or ⌘K)"
        onClick={() => setOpen(true)}
      >
        <Search />
        <span className="max-lg:hidden">Search</span>
      </button>
      {open && <SearchDialog onClose={() => setOpen(false)} />}
    </>
  );
}
