import { Search } from "lucide-react";
import { useEffect, useEffectEvent, useState, type ReactNode } from "react";
import { Input } from "@/components/ui";
import { MAX_SEARCH_LENGTH } from "@/lib/domain/search/search-state";

const TYPING_PAUSE_MS = 300;

export function SearchBox({ text, onSearch }: { text: string; onSearch: (text: string) => void }): ReactNode {
  // Set only while the address has yet to catch up with the typing.
  const [typed, setTyped] = useState<string>();
  if (typed === text) setTyped(undefined);
  const search = useEffectEvent(onSearch);
  useEffect(() => {
    if (typed === undefined) return;
    const timer = setTimeout(() => search(typed), TYPING_PAUSE_MS);
    return () => clearTimeout(timer);
  }, [typed]);
  return (
    <div className="relative w-56 min-w-24">
      <Search aria-hidden className="pointer-events-none absolute top-2 left-2 text-muted" />
      <Input
        type="search"
        aria-label="Search"
        placeholder="Search"
        title="Searches all values"
        maxLength={MAX_SEARCH_LENGTH}
        className="pl-8"
        value={typed ?? text}
        onChange={({ target }) => setTyped(target.value)}
      />
    </div>
  );
}
