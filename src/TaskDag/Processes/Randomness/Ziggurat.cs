using System.Runtime.CompilerServices;

namespace TaskDag;

/// <summary>Exp(1) variates by Marsaglia and Tsang's ziggurat: 256 layers of equal area under e^−t. About 98 draws in 100 take one random word.</summary>
internal static class Ziggurat
{
    private const int Layers = 256;
    private const double TailStart = 7.69711747013104972;

    // Layer i spans times up to Widths[i], and lies wholly under the curve up to Widths[i + 1].
    private static readonly double[] Widths = MakeWidths();
    private static readonly double[] Heights = [.. Widths.Select(PortableMath.Decay)];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Exponential(this ref Rng rng)
    {
        ulong word = rng.Next();
        int layer = (byte)word;
        double time = Rng.ToUniform(word) * Widths[layer];
        if (time < Widths[layer + 1])
            return time;
        // The generator goes by value, so that the caller's copy can stay in registers.
        (time, rng) = Overhang(rng, layer, time);
        return time;
    }

    /// <summary>Exp(1) given that it is below <paramref name="limit"/>, which must be positive.</summary>
    [MethodImpl(Hot.Loop)]
    public static double ExponentialBelow(this ref Rng rng, double limit)
    {
        while (true)
        {
            double time = limit < 1 ? limit * rng.Uniform() : rng.Exponential();
            if (limit < 1 ? rng.Exponential() > time : time < limit)
                return time;
        }
    }

    [MethodImpl(Hot.Loop)]
    private static (double, Rng) Overhang(Rng rng, int layer, double time)
    {
        if (layer == 0)
            time = TailStart + rng.Exponential();
        else if (Heights[layer] + rng.Uniform() * (Heights[layer + 1] - Heights[layer]) >= PortableMath.Decay(time))
            time = rng.Exponential();
        return (time, rng);
    }

    private static double[] MakeWidths()
    {
        double area = (TailStart + 1) * PortableMath.Decay(TailStart);
        var widths = new double[Layers + 1];
        (widths[0], widths[1]) = (TailStart + 1, TailStart);
        for (int i = 2; i < Layers; i++)
            widths[i] = -PortableMath.Log(PortableMath.Decay(widths[i - 1]) + area / widths[i - 1]);
        return widths;
    }
}
