package statecraft.model.internal.mpo;

import java.util.Arrays;
import statecraft.math.internal.Interrupts;

/** The fewest rows and columns that hold every entry of a sparse matrix, by Kőnig's theorem. */
final class Cover {
  private static final int NONE = -1;

  private final int[][] columnsOfRow;
  private final int[] rowOfColumn;
  private final int[] columnOfRow;

  /** The row from which a search came to each column. */
  private final int[] reachedFrom;

  Cover(int[][] columnsOfRow, int columns) {
    this.columnsOfRow = columnsOfRow;
    rowOfColumn = new int[columns];
    columnOfRow = new int[columnsOfRow.length];
    reachedFrom = new int[columns];
    Arrays.fill(rowOfColumn, NONE);
    Arrays.fill(columnOfRow, NONE);
    do {
      Interrupts.poll();
      Arrays.fill(reachedFrom, NONE);
    } while (growMatching());
  }

  /** Whether the column is taken. Every row with an entry outside such columns is taken too. */
  boolean takes(int column) {
    return reachedFrom[column] != NONE;
  }

  /** Searches from each unmatched row. If none gains, the columns reached are those to take. */
  private boolean growMatching() {
    boolean grew = false;
    int[] queue = new int[columnOfRow.length];
    for (int row = 0; row < columnOfRow.length; row++) {
      if (columnOfRow[row] == NONE) {
        int column = freeColumnFrom(row, queue);
        grew |= column != NONE;
        while (column != NONE) {
          int from = reachedFrom[column];
          int released = columnOfRow[from];
          columnOfRow[from] = column;
          rowOfColumn[column] = from;
          column = released;
        }
      }
    }
    return grew;
  }

  private int freeColumnFrom(int start, int[] queue) {
    queue[0] = start;
    for (int head = 0, end = 1; head < end; head++) {
      for (int column : columnsOfRow[queue[head]]) {
        if (reachedFrom[column] == NONE) {
          reachedFrom[column] = queue[head];
          if (rowOfColumn[column] == NONE) {
            return column;
          }
          queue[end++] = rowOfColumn[column];
        }
      }
    }
    return NONE;
  }
}
