import { expect, test } from "vitest";
import { Report } from "../../compounds/diagnostic.ts";
import { faultsOf } from "../graphs.fixture.ts";
import { grf } from "../grf.fixture.ts";
import { readGrf } from "../grf.ts";
import { dictionaryType, inflectAll } from "./inflect.ts";

function inflected(line, paths, graph = "N1") {
  const report = new Report();
  const { boxes } = readGrf("N1.grf", grf(paths));
  const parts = [
    ...inflectAll("a.dic", line, (name) => (name === graph ? boxes : undefined), report),
  ];
  expect(report.diagnostics).toEqual([]);
  return (parts.join("").match(/.+/g) ?? []).sort();
}

test.each([
  ["cheval", "<E>/:ms | Lux/:mp", ["cheval,.N+z:ms", "chevaux,cheval.N+z:mp"]],
  ["chosen", "LLDRRn/+Old:K", ["choenn,chosen.N+z+Old:K"]],
  ["top", "Ced/K:I", ["topped,top.N+z:I", "topped,top.N+z:K"]],
  ["réintégrer", "<é$er> > è$e/:P | <x> > y/:Q", ["réintègre,réintégrer.N+z:P"]],
  ["port", "P<I=A>s/:p", ["APorts,port.N+z:p"]],
  ["amar", "L/:P3s > -o/+PRO", ["ama-o,amar.N+z+PRO:P3s"]],
  ["àndro", "<à$o> > <X=1>a$ó", ["ndró,àndro.N+z"]],
  ["dìa", "<ì$a> > i$á", ["diá,dìa.N+z"]],
  ["lever", "<e£r> > [£] | <e$r> > ($)", ["l[ve],lever.N+z", "lev(),lever.N+z"]],
  ["lever", "<$1$2>$2$1", ["levre,lever.N+z"]],
  ["lever", "<'e'r>s | <'a'r>z", ["leves,lever.N+z"]],
  ["lever", "<^lever>a | <^ever>b", ["a,lever.N+z"]],
  ["bye", "-<LEMMA>", ["bye-bye,bye.N+z"]],
  ["x", '"LCD" s\\ t', ["xLCDs t,x.N+z"]],
])("%s inflects by %s", (lemma, paths, forms) => {
  expect(inflected(`${lemma},N1+z`, paths)).toEqual(forms);
});

test.each([
  ["a,V(er)+z", "er", ["a,.V+z:W", "as,a.V+z:P", "as,a.V+z:S"]],
  ["a,V0av(1)", "V0av(1)", ["a,.V:W", "as,a.V:P", "as,a.V:S"]],
  ["a,V3[:W:S]+z", "V3", ["a,.V+z:W", "as,a.V+z:S"]],
  ["a,V3![:W:S]", "V3", ["as,a.V:P"]],
])("the line %s is inflected by the graph %s", (line, graph, forms) => {
  expect(dictionaryType(line)).toBe("delas");
  expect(inflected(line, "<E>/:W | s/:P:S", graph)).toEqual(forms);
});

test("a lemma's lines are given before the next is inflected", () => {
  const asked = [];
  const { boxes } = readGrf("N1.grf", grf("s"));
  const lines = inflectAll(
    "a.dic",
    "a,N1\nb,N2",
    (name) => asked.push(name) && boxes,
    new Report(),
  );
  expect(lines.next().value).toBe("as,a.N\n");
  expect(asked).not.toContain("N2");
});

test("a missing inflection graph is named once", () => {
  expect(faultsOf({ "a.dic": "a,N9\nb,N9\n" })).toEqual([
    "warning a.dic [a,N9] there is no inflection graph N9, so its words are left out",
  ]);
});
