package dev.buckler.bench.study;

import dev.buckler.bench.run.Lab;
import dev.buckler.bench.run.Row;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Measurements that are made side by side, and the rows that compare them. */
@FunctionalInterface
public interface Study {
  List<Row> run(Lab lab) throws Exception;

  /** Every study, in the order of the report, by the part of its rows' names before the slash. */
  static Map<String, Study> all() {
    Map<String, Study> all = new LinkedHashMap<>();
    all.put("form", WarmWork::form);
    all.put("update", WarmWork::update);
    all.put("nested-update", WarmWork::nestedUpdate);
    all.put("scroll", WarmWork::scroll);
    all.put("cell-reuse", WarmWork::cellReuse);
    all.put("container-start", ColdStarts::container);
    all.put("resolve", WarmWork::resolve);
    all.put("first-frame", ColdStarts::firstFrame);
    all.put("navigate", WarmWork::navigate);
    all.put("navigate-styled", WarmWork::navigateStyled);
    all.put("memory", Resources::memory);
    all.put("build", Resources::sampleBuild);
    all.put("growth", Growth::rows);
    return all;
  }
}
