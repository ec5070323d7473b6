package io.github.diskclique;

/** The editor of an index. Get one from {@link CliqueIndex#edit}. Not thread-safe. */
public final class CliqueIndexEditor extends CliqueEditor<CliqueIndex> {
  CliqueIndexEditor(CliqueIndex index) {
    super(index, index::showing);
  }

  @Override
  public CliqueIndexEditor add(String id, double x, double y) {
    return add(Disk.at(id, x, y));
  }

  @Override
  public CliqueIndexEditor add(Disk disk) {
    super.add(disk);
    return this;
  }

  @Override
  public CliqueIndexEditor remove(String id) {
    super.remove(id);
    return this;
  }

  @Override
  public CliqueIndex apply() {
    return super.apply();
  }
}
