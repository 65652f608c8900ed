// The page's rules, through a job's form. The spaces that they give are held to brute force.

import { describe, expect, it } from "vitest";
import { Form } from "../../src/explorer/editor/form.js";
import { factorsOf } from "../../src/explorer/editor/table-text.js";
import { startOf } from "../../src/explorer/first-screen.js";
import { giftHashes, readGift } from "../../src/explorer/gift.js";
import { JOBS } from "../../src/explorer/jobs.js";
import { Layout } from "../../src/explorer/layout.js";
import { textFileOf } from "../../src/files/text.js";
import { fromSpec } from "../../src/index.js";

const jobOf = (id: string) => JOBS.find((job) => job.id === id);
const rowsOf = (header: string, ...rows: string[]) =>
  rows.map((row) => Object.fromEntries(row.split("|").map((cell, i) => [header.split("|")[i], cell])));

function formOf(id: string, options: Record<string, unknown>, ...rules: unknown[]) {
  const form = new Form(jobOf(id).kind, options, jobOf(id));
  form.rules.load(
    options,
    rules.map((rule) => ({ rule })),
  );
  form.spec();
  return form;
}

/** The options of the form's spec, once its list is this one. */
function edited(form: Form, items: unknown[]): Record<string, unknown> {
  form.items.load({ items });
  return Object(form.spec()[form.kind]);
}

describe.each(JOBS)("$title", (job) => {
  it.each([false, true])("comes back from its link (example: %s)", (hasExample) => {
    const link = startOf(job, hasExample);
    const form = Form.showing(JSON.parse(link.space), job, link.rules);
    expect(form.linkTo(form.spec())).toEqual(link);
    if (hasExample) expect(fromSpec(form.spec()).count).toBeGreaterThan(1n);
  });
});

describe("a rule on people", () => {
  const couple = () => formOf("draw", { items: ["Ann", "Bob", "Cy", "Dee"] }, { apart: ["Ann", "Bob"] });

  it("follows a name that is respelt, and spelt back", () => {
    const form = couple();
    for (const name of ["Anne", "Annet", "Anne", "Ann"])
      expect(edited(form, [name, "Bob", "Cy", "Dee"]).apart).toEqual([[name, "Bob"]]);
  });

  it("waits for a name that is deleted letter by letter, and takes nobody else for it", () => {
    const form = couple();
    for (const name of ["An", "A"]) edited(form, [name, "Bob", "Cy", "Dee"]);
    for (const first of [[], ["Zed"]])
      expect(edited(form, [...first, "Bob", "Cy", "Dee"]).apart).toBeUndefined();
    expect(form.rules.rules[0].excuse).toBe("Not in force until Ann is back in the list.");
    const { space, rules } = form.linkTo(form.spec());
    const reopened = Form.showing(JSON.parse(space), form.job, rules);
    for (const each of [form, reopened])
      expect(edited(each, ["Zed", "Bob", "Cy", "Dee", "Ann"]).apart).toEqual([["Ann", "Bob"]]);
  });

  it("does not pass to a newcomer with a like name while its person is there, or once she has left", () => {
    const form = couple();
    expect(edited(form, ["Ann", "Anna", "Bob", "Cy", "Dee"]).apart).toEqual([["Ann", "Bob"]]);
    expect(edited(form, ["Anna", "Bob", "Cy", "Dee"]).apart).toBeUndefined();
  });

  it("does not pass to someone who is added after its person was deleted", () => {
    const form = couple();
    for (const first of [[], ["An"], ["Andy"]])
      expect(edited(form, [...first, "Bob", "Cy", "Dee"]).apart).toBeUndefined();
  });

  it("does not pass to another row that starts with the same cell", () => {
    const rows = rowsOf("family|who", "Lee|Ann", "Lee|Bob", "Roy|Cy", "Roy|Dee", "Lee|Zed");
    const form = formOf("draw", { items: rows.slice(0, 4) }, { avoid: [rows[0], rows[2]] });
    expect(edited(form, rows.slice(1)).avoid).toBeUndefined();
  });

  it("that is tied to a column holds for a row added later", () => {
    const people = rowsOf("name|home", "Ann|Lee", "Bob|Lee", "Cy|Roy", "Dee|Roy", "Eve|Fox", "Fay|lee");
    const form = formOf("draw", { items: people.slice(0, 4) }, { apartBy: "home" });
    const [ann, bob, cy, dee, , fay] = people;
    expect(edited(form, people).apart).toEqual([
      [ann, bob, fay],
      [cy, dee],
    ]);
  });
});

it.each([
  ["name|home", ["Ann|Lee", "Bob|Lee"], ["Ann", "Bob"]],
  ["family|who", ["Lee|Ann", "Lee|Bob", "Roy|Cy"], ["Ann", "Bob", "Cy"]],
  ["name|age|home", ["Sam|9|Lee", "Sam|9|Roy"], ["Sam (Lee)", "Sam (Roy)"]],
  ["client|invoice", ["Acme|1001", "Acme|1002"], ["Acme (1001)", "Acme (1002)"]],
  ["name|home", ["Sam|Lee", "Sam|Lee"], ["Sam", "Sam"]],
])("rows of %s get names that tell them apart (%#)", (header, lines, names) => {
  const items = rowsOf(header, ...lines);
  expect(new Layout({ permutations: { items } }, null).cells(items, [])).toEqual(names);
});

it("a value that is repeated in a pasted column is one variant, and the page says so", () => {
  const remarks: string[] = [];
  const table = textFileOf("", "size\tcolour\nS\tred\nM\tred \nL\tblue");
  expect(factorsOf(table, {}, ({ text }) => remarks.push(text))[1].items).toEqual(["red", "blue"]);
  expect(remarks).toEqual(["a value that is repeated under colour counts once"]);
});

it("a rule on an unnamed factor does not pass to the one that takes its place", () => {
  const [a, b, c] = [{ items: [1, 2] }, { items: [1, 3] }, { items: [1, 4] }];
  const whereAfter = (factors: unknown[], left: unknown[]) => {
    const form = formOf("tests", { factors }, { exclude: [{ position: 1, in: [1] }] });
    form.fileTaker.load({ factors: left });
    return form.spec().product.where;
  };
  expect(whereAfter([a, b, c], [b, c])).toEqual([{ exclude: [{ position: 0, in: [1] }] }]);
  expect(whereAfter([a, b, c], [a, c])).toBeUndefined();
  expect(whereAfter([a, b, b], [a, b])).toBeUndefined();
});

it("a link's rules are passed over where they would give another space", () => {
  const spec = { derangements: { items: ["a", "b", "c"] } };
  for (const rules of ['[{"rule":{"apart":["a","b"]}}]', "[null]", "{"])
    expect(Form.showing(spec, jobOf("draw"), rules).spec()).toEqual(spec);
});

describe("a sentence keeps just the tuples that it speaks of", () => {
  const SONGS = rowsOf("title|artist", "a|ABBA", 'b"|Abba', "c|Blur", "d|Blur", "e|", "f|");
  const CREW = rowsOf("name|can", "a|Cook", "b|cook / drive", "c|drive, aid", "d|", "e|cooking", "f|drive");
  const apart = (places: number) => (order) =>
    order.every(
      ({ artist }, i) =>
        !artist ||
        order.slice(i + 1, i + places).every((next) => next.artist.toLowerCase() !== artist.toLowerCase()),
    );
  const at = (order, title: string) => order.findIndex((song) => song.title === title);
  const can = (role: string) => (person) => new RegExp(`\\b${role}\\b`, "i").test(person.can);
  const fills = ([role, ...roles]: string[], team) =>
    !role ||
    team.filter(can(role)).some((person) =>
      fills(
        roles,
        team.filter((other) => other !== person),
      ),
    );
  const sameGroup = (groups) => groups.some((group) => group.includes(1) && group.includes(4));
  const SIX = { items: [1, 2, 3, 4, 5, 6], count: 2 };

  it.each<[string, Record<string, unknown>, unknown, (tuple) => boolean]>([
    ["order", { items: SONGS }, { spacing: { field: "artist", apart: 2 } }, apart(2)],
    ["order", { items: SONGS }, { spacing: { field: "artist", apart: 4 } }, apart(4)],
    ["order", { items: SONGS.slice(0, 3) }, { spacing: { field: "artist", apart: 9 } }, apart(9)],
    ["order", { items: ["x", "x", "y", "z"] }, { spacing: { apart: 3 } }, (order) => order[0] === order[3]],
    [
      "order",
      { items: SONGS },
      { before: [SONGS[3], SONGS[1]] },
      (order) => at(order, "d") < at(order, 'b"'),
    ],
    [
      "order",
      { items: SONGS },
      { place: { items: [SONGS[2]], at: "last" } },
      (order) => at(order, "c") === 5,
    ],
    [
      "picks",
      { items: CREW, minSize: 1 },
      { roles: { field: "can", roles: ["cook", "Drive", "drive"] } },
      (team) => fills(["cook", "drive", "drive"], team),
    ],
    [
      "teams",
      { items: CREW, count: 2 },
      { roles: { field: "can", roles: ["cook", "drive"] } },
      (teams) => teams.every((team) => fills(["cook", "drive"], team)),
    ],
    ["teams", SIX, { together: [1, 4] }, sameGroup],
    ["teams", SIX, { apart: [1, 4] }, (groups) => !sameGroup(groups)],
  ])("%s %#", (id, options, rule, keeps) => {
    const all = [...fromSpec(formOf(id, options).spec())];
    expect([...fromSpec(formOf(id, options, rule).spec())]).toEqual(all.filter(keeps));
  });

  it("or says that nobody has a role", () => {
    expect(() => formOf("picks", { items: CREW }, { roles: { field: "can", roles: ["pilot"] } })).toThrow(
      /nobody has the role "pilot"; there are "cook"/i,
    );
  });
});

it("the links of a secret draw are equally long, give back any name, and are refused when cut", () => {
  const gifts = [
    ["Zoë 😀", "A"],
    ["A", 'B&"#'],
    ['B&"#', "Zoë 😀"],
  ] as const;
  const hashes = giftHashes(gifts);
  expect(hashes.map(readGift)).toEqual(gifts);
  expect(new Set(hashes.map((hash) => decodeURIComponent(hash).length)).size).toBe(1);
  expect(() => readGift(hashes[0].slice(0, 30))).toThrow(/damaged/);
});
