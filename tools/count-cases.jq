# From Meson's test log to "PASSED FAILED". Meson counts programs; this counts the cases in them.

def lines($pattern): [(.stdout // "") | split("\n")[] | select(test($pattern))] | length;
def went_well: .result | IN("OK", "SKIP", "EXPECTEDFAIL");

# A program that reports no cases is one case, and one that crashes has failed at least one.
def passed:
  if lines("^ok ") > 0 then lines("^ok (?!.*# SKIP)") elif .result == "OK" then 1 else 0 end;
def failed: if went_well then 0 else [lines("^not ok "), 1] | max end;

"\(map(passed) | add) \(map(failed) | add)"
