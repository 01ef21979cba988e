namespace TaskDag.Publishing;

/// <summary>Cuts TeX into tokens: a command with its backslash, or one character.</summary>
internal sealed class TexScanner(string tex)
{
    private int position;

    /// <summary>The next token, or null at the end. Spaces and comments are skipped.</summary>
    public string? Peek()
    {
        while (position < tex.Length && (char.IsWhiteSpace(tex[position]) || tex[position] == '%'))
            position = tex[position] != '%' ? position + 1 : tex.IndexOf('\n', position) is >= 0 and int end ? end : throw new FormatException(@"% hides the rest of a formula; write \% for per cent.");
        if (position == tex.Length)
            return null;

        int length = (tex[position] == '\\' || char.IsHighSurrogate(tex[position])) && position + 1 < tex.Length ? 2 : 1;
        if (tex[position] == '\\' && length == 2 && char.IsAsciiLetter(tex[position + 1]))
        {
            while (position + length < tex.Length && char.IsAsciiLetter(tex[position + length]))
                length++;
        }

        return tex.Substring(position, length);
    }

    public string Next()
    {
        string token = Peek() ?? throw new FormatException("the TeX ends where an argument is due.");
        position += token.Length;
        return token;
    }

    public bool Accept(string token)
    {
        if (Peek() != token)
            return false;
        position += token.Length;
        return true;
    }

    public void Expect(string token)
    {
        if (!Accept(token))
            throw new FormatException($"the TeX has {Peek() ?? "its end"} where {token} is due.");
    }

    /// <summary>The rest of a number whose first digit has been read.</summary>
    public string RestOfNumber()
    {
        int start = position;
        bool IsDigit(int at) => at < tex.Length && char.IsAsciiDigit(tex[at]);
        while (IsDigit(position) || (IsDigit(position + 1) && tex[position] == '.'))
            position++;
        return tex[start..position];
    }

    /// <summary>Passes over the optional gap of a line break, as in <c>\\[2pt]</c>.</summary>
    public void SkipLineGap()
    {
        if (position + 1 < tex.Length && tex[position] == '[' && (char.IsAsciiDigit(tex[position + 1]) || tex[position + 1] is '.' or '-'))
            position = Math.Max(position, tex.IndexOf(']', position) + 1);
    }

    /// <summary>An argument as it was written, spaces and all.</summary>
    public string RawArgument()
    {
        if (!Accept("{"))
            return Next();
        for (int start = position, depth = 1; position < tex.Length; position++)
        {
            if (tex[position] == '\\')
                position++;
            else if (tex[position] == '{')
                depth++;
            else if (tex[position] == '}' && --depth == 0)
                return tex[start..position++];
        }

        throw new FormatException("the TeX has a { with no }.");
    }
}
