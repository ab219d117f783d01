import type { ComponentChildren, JSX } from "preact";

interface Props<T> {
  readonly label: string;
  readonly options: readonly (readonly [value: T, content: ComponentChildren])[];
  readonly value: T | undefined;
  onChange(value: NoInfer<T>): void;
}

/** A row of buttons, of which one is pressed. */
export function Segmented<T extends string>({ label, options, value, onChange }: Props<T>): JSX.Element {
  return (
    <fieldset class="segmented" aria-label={label}>
      {options.map(([each, content]) => (
        <button key={each} type="button" value={each} aria-pressed={each === value} onClick={() => onChange(each)}>
          {content}
        </button>
      ))}
    </fieldset>
  );
}
