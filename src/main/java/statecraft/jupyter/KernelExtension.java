package statecraft.jupyter;

import org.dflib.jjava.jupyter.Extension;
import org.dflib.jjava.jupyter.kernel.BaseKernel;

/** The service that JJava finds in the jar, and installs before the first cell. */
public final class KernelExtension implements Extension {
  /** Called by the service loader. */
  public KernelExtension() {}

  @Override
  public void install(BaseKernel kernel) {
    Notebook.setUp(kernel);
  }
}
