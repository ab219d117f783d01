import { Component, type ComponentChildren, type ComponentClass } from "preact";

/** Drawn again only when a prop changes. Preact's own `memo` comes with all of its React compatibility layer. */
export function pure<Props extends object>(draw: (props: Props) => ComponentChildren): ComponentClass<Props> {
  return class extends Component<Props> {
    override shouldComponentUpdate(next: Props): boolean {
      return (Object.keys(next) as (keyof Props)[]).some((key) => next[key] !== this.props[key]);
    }

    render(): ComponentChildren {
      const Drawn = draw;
      return <Drawn {...(this.props as Props)} />;
    }
  };
}
