Attribute VB_Name = "XlesCells"
' Carries a formula's arguments to Python and its result back to the sheet.
Option Explicit
Option Private Module

' Excel gives #VALUE! for a whole array if one text in it is longer than this.
Private Const LONGEST_TEXT As Long = 255

' While Explain Error recalculates a cell: its address, and what its xles calls had to say.
Private watched As String
Private heard As String

' The body of every worksheet function.
Public Function Compute(ByVal functionName As String, args As Variant) As Variant
    Dim request As Variant
    Dim explaining As Boolean

    On Error GoTo Failed
    explaining = IsWatched()
    request = Array(functionName, PlainValues(args), TrueSizes(args))
    Compute = ForSheet(CallPython("xles.hosts.addin.calls", "compute", request))
    If explaining Then heard = heard & Ask("explain_call", request) & vbLf
    Exit Function
Failed:
    If explaining Then heard = heard & functionName & ": " & Err.Description & vbLf
    Compute = CVErr(xlErrValue)
End Function

' Recalculates a formula, and returns a line for each xles call in it.
Public Function Overhear(ByVal formulaCells As Range) As String
    heard = ""
    watched = CornerOf(formulaCells)
    formulaCells.Calculate
    watched = ""
    Overhear = heard
End Function

' Calls the ribbon's Python side, and raises its refusal as an error.
Public Function Ask(ByVal action As String, args As Variant) As Variant
    Dim answer As Variant

    answer = CallPython("xles.hosts.addin.ribbon", action, args)
    If VarType(answer) = vbString Then
        If Left$(answer, Len(REFUSAL)) = REFUSAL Then Err.Raise 1002, "xles", Mid$(answer, Len(REFUSAL) + 1)
    End If
    Ask = answer
End Function

' The range without the unused rows at its end. Whole rows lose their unused columns too.
Public Function UsedPart(ByVal area As Range) As Range
    Dim used As Range
    Dim across As Long

    If area.Areas.Count > 1 Then Err.Raise 1002, "xles", "The range has several parts. Give one block of cells."
    Set used = area.Worksheet.UsedRange
    across = area.Columns.Count
    If across = area.Worksheet.Columns.Count Then across = Kept(used.Column + used.Columns.Count - 1, across)
    Set UsedPart = area.Resize(Kept(used.Row + used.Rows.Count - area.Row, area.Rows.Count), across)
End Function

' Two always stay, or a block would pass for a single row or column.
Private Function Kept(ByVal inUse As Long, ByVal available As Long) As Long
    Kept = inUse
    If Kept < 2 Then Kept = 2
    If Kept > available Then Kept = available
End Function

' The full address of a range's first cell.
Public Function CornerOf(ByVal area As Range) As String
    CornerOf = area.Worksheet.Cells(area.Row, area.Column).Address(External:=True)
End Function

' An array from Python with two dimensions, counted from 0.
Public Function AsTable(answer As Variant) As Variant
    Dim table() As Variant
    Dim c As Long

    If HasColumns(answer) Then
        AsTable = answer
        Exit Function
    End If
    ReDim table(0 To 0, 0 To UBound(answer))
    For c = 0 To UBound(answer)
        table(0, c) = answer(c)
    Next c
    AsTable = table
End Function

Private Function HasColumns(items As Variant) As Boolean
    On Error Resume Next
    HasColumns = (UBound(items, 2) >= 0)
End Function

Private Function IsWatched() As Boolean
    If Len(watched) = 0 Then Exit Function
    If TypeName(Application.Caller) <> "Range" Then Exit Function
    IsWatched = (CornerOf(Application.Caller) = watched)
End Function

' Value2, because Value rounds currency to four places. An omitted argument stays Empty.
Private Function PlainValues(args As Variant) As Variant
    Dim given() As Variant
    Dim i As Long

    ReDim given(0 To UBound(args))
    For i = 0 To UBound(args)
        If IsObject(args(i)) Then
            given(i) = UsedPart(args(i)).Value2
        ElseIf IsArray(args(i)) Then
            ' Excel gives a computed row, such as {1,2,3}, one dimension. Python must see that it is a row.
            If HasColumns(args(i)) Then given(i) = args(i) Else given(i) = Array(args(i))
        ElseIf Not IsMissing(args(i)) Then
            given(i) = args(i)
        End If
    Next i
    PlainValues = given
End Function

' The rows and columns of each range. Python puts back the blanks that UsedPart leaves out,
' so that no result depends on what else is on the sheet.
Private Function TrueSizes(args As Variant) As Variant
    Dim sizes() As Variant
    Dim i As Long

    ReDim sizes(0 To 2 * UBound(args) + 1)
    For i = 0 To UBound(args)
        If IsObject(args(i)) Then
            sizes(2 * i) = CDbl(args(i).Rows.Count)
            sizes(2 * i + 1) = CDbl(args(i).Columns.Count)
        End If
    Next i
    TrueSizes = sizes
End Function

Private Function ForSheet(answer As Variant) As Variant
    Dim table As Variant
    Dim r As Long
    Dim c As Long

    If Not IsArray(answer) Then
        ForSheet = TrueError(answer)
        Exit Function
    End If
    table = AsTable(answer)
    For c = 0 To UBound(table, 2)
        For r = 0 To UBound(table, 1)
            If VarType(table(r, c)) = vbString Then table(r, c) = TrueError(Left$(table(r, c), LONGEST_TEXT))
        Next r
    Next c
    ForSheet = table
End Function

' Python can send an error only as its text.
Private Function TrueError(ByVal item As Variant) As Variant
    TrueError = item
    If VarType(item) <> vbString Then Exit Function
    Select Case item
        Case "#N/A"
            TrueError = CVErr(xlErrNA)
        Case "#NUM!"
            TrueError = CVErr(xlErrNum)
        Case "#VALUE!"
            TrueError = CVErr(xlErrValue)
    End Select
End Function
