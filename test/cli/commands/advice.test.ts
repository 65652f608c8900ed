// A refusal says what to write instead.
import { expect, test } from "vitest";
import { lines, output } from "../in-process.js";
import { everyway, fileWith } from "../support.js";

const shop = () => fileWith("shop.csv", "Item,Unit Price\nTea,$2.10\nPie,$7.25\n");
const basket = "combinations --size 1 --field Item --file";

test.each([
  ["sum(Unit Price) < 5", 'inside an aggregate as it["unit price"]'],
  ['sum($["Unit Price"]) < 5', 'as in sum(it["Unit Price"]), or at a position, as in $[0]["Unit Price"]'],
  ['sum("Unit Price") < 5', 'did you mean it["Unit Price"]?'],
  ["sum(price) < 5", 'did you mean it["Unit Price"]?'],
  ['sum(it["Unit Price"]) < $5', "write an amount without its $"],
  ['sum(it["Unit Price"]) < 1,250.50', "a decimal point and no commas"],
  ['Item is "Tea"', "expected an operator, such as == or &&"],
])("--check %s", async (check, advice) => {
  await expect(output(basket, shop(), "--check", check)).rejects.toThrow(advice);
});

test.each(['sum(it["Unit Price"]) < 5', '$[0]["Unit Price"] < 5'])("the advised %s works", async (check) => {
  expect(await lines(basket, shop(), "--check", check)).toEqual(["Tea"]);
});

test("a score that adds up whole groups is pointed to within", async () => {
  await expect(output("groups 1 2 3 4 --size 2 --minimize max(sum(it))")).rejects.toThrow(
    "as in within(it, ",
  );
});

test("--named lists the fields that could hold the names", async () => {
  await expect(output("derangements --named --file", shop())).rejects.toThrow(
    'which of "Item", "Unit Price" holds it',
  );
});

test.each([
  ["product a=1,2 --exclude=a", "unknown option '--exclude=a'; drop tuples with --check"],
  ["derangements a b --random", "unknown option '--random'; for random tuples, use --shuffle"],
  ["cover a=1,2", "unknown command 'cover'; for a few tuples that hold every pair, add --cover"],
  ["product a=1,2 --limt 1", "Did you mean --limit?"],
])("everyway %s", (command, advice) => {
  const { status, stderr } = everyway(command);
  expect(status).toBe(2);
  expect(stderr).toContain(advice);
});
