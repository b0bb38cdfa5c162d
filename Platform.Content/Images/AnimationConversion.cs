using System.Buffers.Binary;
using SkiaSharp;

namespace Platform.Content.Images;

/// <summary>Makes an animated WebP of an animated GIF or WebP.</summary>
internal static class AnimationConversion
{
    private const int MaxFrames = 500;

    // Of all frames together. The copy's are in memory at once.
    private const long MaxDecodedPixels = 300_000_000;
    private const long MaxCopiedPixels = 25_000_000;

    private const int Quality = 75;
    private const int NoFrame = -1;

    /// <param name="maxBytes">A larger copy is of no use.</param>
    /// <returns>False if the original is to be sent instead.</returns>
    public static bool TryConvert(SKCodec codec, Framing framing, string copy, long maxBytes)
    {
        if (!IsWithinLimits(codec, framing))
        {
            return false;
        }

        var infos = codec.FrameInfo;
        List<SKBitmap> frames = [];
        try
        {
            frames.AddRange(Frames(codec, infos, framing));
            using var encoded = frames.Count == infos.Length ? Encode(frames, infos) : null;
            if (encoded is null || encoded.Size > maxBytes)
            {
                return false;
            }

            SetLoops(encoded.Span, codec.RepetitionCount);
            File.WriteAllBytes(copy, encoded.AsSpan());
            return true;
        }
        finally
        {
            frames.ForEach(frame => frame.Dispose());
        }
    }

    private static bool IsWithinLimits(SKCodec codec, Framing framing) =>
        codec.FrameCount <= MaxFrames
        && codec.FrameCount * ImageConversion.PixelsOf(codec.Info.Size) <= MaxDecodedPixels
        && codec.FrameCount * ImageConversion.PixelsOf(framing.Size) <= MaxCopiedPixels;

    /// <summary>Ends early at a frame that does not decode.</summary>
    private static IEnumerable<SKBitmap> Frames(SKCodec codec, SKCodecFrameInfo[] infos, Framing framing)
    {
        // A frame may hold only what differs from an earlier one, so each is drawn over those that stay.
        using var canvas = new SKBitmap(ImageConversion.InSrgb(codec.Info.Size, SKAlphaType.Premul));
        var drawn = NoFrame;
        foreach (var (index, info) in infos.Index())
        {
            var stays = info.DisposalMethod != SKCodecAnimationDisposalMethod.RestorePrevious;
            using var passing = stays ? null : canvas.Copy();
            var target = passing ?? canvas;
            var options = new SKCodecOptions(index, info.RequiredFrame == NoFrame ? NoFrame : drawn);
            if (codec.GetPixels(target.Info, target.GetPixels(), options) != SKCodecResult.Success)
            {
                yield break;
            }

            drawn = stays ? index : drawn;
            yield return framing.Draw(target);
        }
    }

    private static SKData? Encode(List<SKBitmap> frames, SKCodecFrameInfo[] infos)
    {
        var timed = frames.Zip(infos, (frame, info) => new SKWebpEncoderFrame(frame, DurationOf(info))).ToArray();
        return SKWebpEncoder.EncodeAnimated(timed, new SKWebpEncoderOptions(SKWebpEncoderCompression.Lossy, Quality));
    }

    // Browsers show a frame of 10 ms or less for 100 ms.
    private static TimeSpan DurationOf(SKCodecFrameInfo frame) =>
        TimeSpan.FromMilliseconds(frame.Duration <= 10 ? 100 : frame.Duration);

    /// <summary>The encoder always loops for ever, which an animation that was made to stop must not.</summary>
    private static void SetLoops(Span<byte> webp, int repetitions)
    {
        var chunk = webp[..Math.Min(webp.Length, 4096)].IndexOf("ANIM\u0006\0\0\0"u8);
        if (chunk >= 0 && repetitions is >= 0 and < ushort.MaxValue)
        {
            // After the type, the length and the background colour.
            BinaryPrimitives.WriteUInt16LittleEndian(webp[(chunk + 12)..], (ushort)(repetitions + 1));
        }
    }
}
