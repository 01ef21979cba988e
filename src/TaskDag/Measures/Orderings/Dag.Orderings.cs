using System.Numerics;

namespace TaskDag;

public sealed partial class Dag
{
    /// <summary>The exact number of orders in which the tasks can be done one at a time: the linear extensions.</summary>
    /// <remarks>
    /// Microseconds up to 12 vertices, and polynomial for trees and series-parallel graphs of up to 500,000. Otherwise the cost is
    /// exponential in the width of the largest part that does not split, which may have up to 2,000 tasks.
    /// </remarks>
    /// <param name="budget">The time and memory allowed: by default 10 s and 2,000 MB.</param>
    /// <param name="cancel">Stops the count.</param>
    /// <exception cref="BudgetExceededException">The count costs too much.</exception>
    public BigInteger CountOrderings(Budget? budget = null, CancellationToken cancel = default)
    {
        budget?.Validate();
        cancel.ThrowIfCancellationRequested();
        if (VertexCount <= SmallCount.MaxTasks)
            return SmallCount.Of(this);
        long before = GC.GetAllocatedBytesForCurrentThread();
        try
        {
            return ExactCount.Of(this, new(budget ?? new(), cancel));
        }
        catch (Exception stop) when (stop is BudgetExceededException or OperationCanceledException && GC.GetAllocatedBytesForCurrentThread() - before > 200_000_000)
        {
            // An idle notebook would otherwise hold the abandoned table until its next collection.
            GC.Collect(GC.MaxGeneration, GCCollectionMode.Aggressive, blocking: true, compacting: true);
            throw;
        }
    }
}
