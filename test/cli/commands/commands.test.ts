import { describe, expect, test } from "vitest";
import { conformanceCases } from "../../support/cases.js";
import { lines, output } from "../in-process.js";
import { fileWith } from "../support.js";

test.each([
  ["permutations foo bar doo --limit 3", ["foo bar doo", "foo doo bar", "bar foo doo"]],
  ["permutations --chars banana --sort --limit 2", ["aaabnn", "aaanbn"]],
  ["permutations --chars aa --no-distinct", ["aa", "aa"]],
  ["permutations --items a,b\\,c --separator \\t", ["a\tb,c", "b,c\ta"]],
  ["permutations --chars ab --min-size 1 --max-size 2 --repeat", ["a", "b", "aa", "ab", "ba", "bb"]],
  ["combinations --range 0..1..0.5 --size 2", ["0 0.5", "0 1", "0.5 1"]],
  ["combinations --range 1..-1 --size 3", ["1 0 -1"]],
  ["combinations -1 2 --size 2 --format jsonl", ["[-1,2]"]],
  ["combinations 007 1.10 2 --size 3 --format jsonl", ['["007","1.10","2"]']],
  ["combinations 10 2 1 --size 3 --sort", ["1 2 10"]],
  ["combinations 10 2.50 007 1,5 --size 4 --sort", ["1,5 2.50 007 10"]],
  ["combinations b 10 2 😀 ｚ --size 5 --sort", ["10 2 b ｚ 😀"]],
  ["subsets a b --order Binary", ["", "a", "b", "a b"]],
  ["derangements a b c", ["b c a", "c a b"]],
  ["groups a b c --groups 2 --format jsonl --limit 1", ['[["a"],["b","c"]]']],
  ["groups a b c d --sizes 3,1 --group-separator | --limit 2", ["a|b c d", "a b c|d"]],
  ["groups 1 2 3 --sizes 1 --sizes 2 --group-separator | --minimize $[0][0] --limit 1", ["1\t1|2 3"]],
  ["permutations a b c d --up-to rotation,reversal", ["a b c d", "a b d c", "a c b d"]],
  ["groups a a b --distinct --groups 2 --group-separator |", ["a|a b", "a a|b"]],
  ["subsets a b --order gray --min-size 1", ["a", "a b", "b"]],
  ["groups a b c d --count 2 --count", ["7"]],
  ["groups a b c d --size 2 --count", ["3"]],
  ["product S,M red", ["S red", "M red"]],
  ["product os=mac node=20..22..2 py=3.10 --format jsonl --limit 1", ['{"os":"mac","node":20,"py":"3.10"}']],
  ["product a\\=1,b", ["a=1", "b"]],
  ["product f==1+1,-2 --format csv", ["f", "'=1+1", "-2"]],
  ["product f==1+1 --format csv --no-formula-guard", ["f", "=1+1"]],
  ["zip a,b,c 1,2 --shortest", ["a 1", "b 2"]],
  ["pipes 1,2|3,4", ["1,2,4", "1,3,4"]],
  ["pipes 1;2/3 --pattern-separator ; --or / --separator +", ["1+2", "1+3"]],
  ["wildcards a# =@ --symbol #=12 --symbol ==x --symbol-items @=to,fro", ["a1", "a2", "xto", "xfro"]],
  ["braces {a,b}{1..2}", ["a1", "a2", "b1", "b2"]],
  ["regex a.* --max-length 2 --alphabet xy", ["a", "ax", "ay"]],
  ["partitions 6 --size 2 --distinct", ["1 5", "2 4"]],
  ["compositions --total 2 --size 2 --min-part 0 --max-part 2", ["0 2", "1 1", "2 0"]],
  ["partitions 1000 --count", ["24061467864032622473692149727991"]],
])("everyway %s", async (command, expected) => {
  expect(await lines(command)).toEqual(expected);
});

test.each([
  ["permutations", /give the items as arguments, .* or with --file/],
  ["permutations a --chars b", /one way only, not as arguments and with --chars/],
  ["combinations a b", /need --size, --min-size or --max-size/],
  ["permutations a b --min-size 2 --max-size 1", /^--min-size: 2 is above --max-size/],
  ["permutations --range 1..2..0", /step of 0/],
  ["permutations a --format jsonl --separator x", /^--separator: jsonl has a fixed separator/],
  ["permutations a --field name", /^--field: no field is named "name"/],
  ["groups --count 1 2 3", /"1" after --count may be an item.*--groups/],
  ["groups a b --group-separator | --format csv", /--group-separator: csv keeps groups apart by itself/],
  ["groups a b --sizes 1,1 --groups 2", /--sizes: these fix the number of groups/],
  ["groups a b --size 1 --max-size 2", /either --size, or/],
  ["partitions ten", /found "ten"/],
  ["wildcards a#", /--symbol '#=1234'/],
  ["wildcards a# --symbol #", /^--symbol: expected a symbol/],
  ["regex a+", /--max-length/],
  ["zip a,b c", /--shortest/],
  ["partitions 1000 --max-states 5", /more than 5 states \(--max-states\)/],
  ["run no-such-file.yaml", /^cannot read no-such-file.yaml: no such file/],
])("everyway %s is refused", async (command, message) => {
  await expect(output(command)).rejects.toThrow(message);
});

describe("a file of patterns", () => {
  test("is chained, without blank lines or stray blanks", async () => {
    const file = fileWith("patterns.txt", "\ufeff#a \r\n\r\n  \rb\\ \n");
    expect(await lines("wildcards --symbol #=12 --file", file)).toEqual(["1a", "2a", "b "]);
  });

  test("has its faults named by line", async () => {
    await expect(output("regex --file", fileWith("p.txt", "a\n\n(b\n"))).rejects.toThrow(/p.txt, line 3: /);
  });
});

test("run lists the conformance cases", async () => {
  const cases = conformanceCases().filter(({ tuples, texts }) => tuples && texts);
  expect(cases.length).toBeGreaterThan(50);
  for (const { name, of, texts } of cases) {
    const expected = texts.map((text) => `${text}\n`).join("");
    for (const file of ["spec.json", "spec.yaml"]) {
      expect(await output("run", fileWith(file, JSON.stringify(of))), name).toBe(expected);
    }
  }
});
