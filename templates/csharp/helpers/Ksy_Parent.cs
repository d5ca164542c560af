private static KaitaiStruct Ksy_Parent(KaitaiStruct child)
{
    return (KaitaiStruct) child.GetType().GetProperty("M_Parent").GetValue(child, null);
}
