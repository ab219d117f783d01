import { render } from "preact";
import type { Payload } from "../model.ts";
import { App } from "./app.tsx";
import { Engine } from "./engine.ts";

const payload: Payload = JSON.parse(document.getElementById("payload")?.textContent ?? "");
const root = document.getElementById("page") ?? document.body;
const source = URL.createObjectURL(new Blob([payload.worker], { type: "text/javascript" }));
// One each, so that a long replay or a large file never delays the answer to a click.
const engines = { whatIf: new Engine(source), replay: new Engine(source), read: new Engine(source) };
engines.whatIf.start();

root.replaceChildren();
render(<App payload={payload} engines={engines} />, root);
