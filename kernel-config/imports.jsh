// What every notebook starts with, beside the kernel's own imports (java.util, java.io and
// others) and every public package of Statecraft. One import a line.
import java.nio.file.*;
import java.time.*;
import java.util.function.*;
import java.util.stream.*;
import org.knowm.xchart.*;
import statecraft.jupyter.Workshop;
import tech.tablesaw.api.*;
import static java.lang.Math.*;
import static statecraft.jupyter.Help.help;
import static tech.tablesaw.aggregate.AggregateFunctions.*;
