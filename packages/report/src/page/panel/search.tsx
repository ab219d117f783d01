import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import type { Atlas, Subject } from "../atlas.ts";

const MOST_SHOWN = 8;

export function Search({ atlas, onFound }: { atlas: Atlas; onFound(subject: Subject): void }): JSX.Element {
  const [text, setText] = useState("");
  const [active, setActive] = useState(0);
  const found = useMemo(() => atlas.search(text).slice(0, MOST_SHOWN), [atlas, text]);
  const type = (typed: string): void => {
    setText(typed);
    setActive(0);
  };
  const take = (subject: Subject | undefined): void => {
    if (!subject) return;
    onFound(subject);
    type("");
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const step = { ArrowDown: 1, ArrowUp: found.length - 1 }[event.key];
    if (step !== undefined && found.length > 0) setActive((active + step) % found.length);
    else if (event.key === "Enter") take(found[active]);
    else if (event.key === "Escape") type("");
    else return;
    event.preventDefault();
  };
  const isOpen = text.trim() !== "";
  return (
    <div class="search">
      <input
        type="text"
        role="combobox"
        placeholder="Find a node or group"
        aria-label="Find a node, organisation, provider or country"
        aria-expanded={isOpen}
        aria-controls="found"
        aria-activedescendant={found.length > 0 ? `found-${active}` : undefined}
        autocomplete="off"
        spellcheck={false}
        value={text}
        onInput={({ currentTarget }) => type(currentTarget.value)}
        onKeyDown={onKeyDown}
      />
      <div id="found" role="listbox" aria-label="Matches" hidden={!isOpen}>
        {found.map((subject, index) => (
          <button
            key={index}
            id={`found-${index}`}
            type="button"
            role="option"
            tabindex={-1}
            aria-selected={index === active}
            onMouseDown={(event) => event.preventDefault()}
            onClick={() => take(subject)}
          >
            <span>{subject.name}</span> <small>{subject.noun}</small>
          </button>
        ))}
        {found.length === 0 && <p>No name or id fits.</p>}
      </div>
    </div>
  );
}
