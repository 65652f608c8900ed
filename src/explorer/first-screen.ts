import { html } from "lit-html";
import { textFileOf } from "../files/text.js";
import { Form } from "./editor/form.js";
import { factorsOf, itemsOf } from "./editor/table-text.js";
import { EXAMPLES, JOB_EXAMPLES, type JobExample, tableTextOf } from "./examples.js";
import { JOBS, type Job } from "./jobs.js";
import { type LinkedSpace, writeLink } from "./link.js";
import type { View } from "./widgets.js";

/** The space that a job opens with. */
export function startOf(job: Job, hasExample: boolean): LinkedSpace {
  const example: JobExample = JOB_EXAMPLES[job.id];
  const [key, read] = job.kind === "product" ? ["factors", factorsOf] : ["items", itemsOf];
  const list = hasExample ? read(textFileOf("", tableTextOf(example)), { headerLine: 1 }, () => {}) : [];
  const options = { ...job.blank, [key]: list, ...(hasExample && example.options) };
  const form = new Form(job.kind, options, job);
  if (hasExample)
    form.rules?.load(
      options,
      example.rules?.map((rule) => ({ rule })),
    );
  return form.linkTo(form.spec());
}

export function firstScreen(start: (job: Job, hasExample: boolean) => void): View {
  const card = (job: Job): View => html`<li class="card"><h3>${job.title}</h3><p>${job.about}</p>
    <div class="choices">
      <button type="button" class="primary" aria-label="Start blank: ${job.title}" @click=${() => start(job, false)}>Start blank</button>
      <button type="button" class="quiet" aria-label="Example: ${job.title}" @click=${() => start(job, true)}>Example</button>
    </div></li>`;
  const example = ([label, spec]: [string, unknown]): View =>
    html`<a href=${writeLink({ space: JSON.stringify(spec), from: 0n })}>${label}</a>`;
  return html`<section class="first-screen">
    <h2>What would you like to do?</h2>
    <ul class="jobs">${JOBS.map(card)}</ul>
    <h2>Or count, page and stream any family</h2>
    <nav class="examples" aria-label="Examples">${Object.entries(EXAMPLES).map(example)}</nav>
  </section>`;
}
