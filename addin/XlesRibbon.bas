Attribute VB_Name = "XlesRibbon"
' The buttons of the xles tab. They ask and write; xles/hosts/addin/ribbon decides.
Option Explicit

Public Sub XlesReport(control As IRibbonControl)
    Dim picked As Range
    Dim horizon As Variant

    On Error GoTo Failed
    ForgetFailure
    Set picked = SelectedTable()
    horizon = Application.InputBox("How many periods ahead? Leave the box empty to let the dates decide.", _
        "Forecast Report", Type:=2)
    If VarType(horizon) = vbBoolean Then Exit Sub
    OpenAsNew "report", Array(horizon, PartsOf(picked))
    Exit Sub
Failed:
    Complain Err.Number, Err.Description
End Sub

Public Sub XlesPreview(control As IRibbonControl)
    On Error GoTo Failed
    ForgetFailure
    WaitFor "open_app", Array(PartsOf(SelectedTable()))
    Exit Sub
Failed:
    Complain Err.Number, Err.Description
End Sub

Public Sub XlesSmooth(control As IRibbonControl)
    Const TITLE As String = "Exponential Smoothing"
    Dim source As Range
    Dim target As Range
    Dim damping As Variant
    Dim withErrors As Long
    Dim formulas As Variant

    On Error GoTo Failed
    ForgetFailure
    Set source = PickRange("Input range: one column or row of values.", TITLE, _
        SelectedCells("Open the sheet with the values to smooth, and select them.").AddressLocal)
    If source Is Nothing Then Exit Sub
    damping = Application.InputBox("Damping factor, from 0 to 1. It is 1 - alpha: the larger, the smoother.", _
        TITLE, CStr(0.3), Type:=1)
    If VarType(damping) = vbBoolean Then Exit Sub
    Set target = PickRange("Output range: its first cell is enough.", TITLE, "")
    If target Is Nothing Then Exit Sub
    withErrors = MsgBox("Add standard errors?", vbYesNoCancel + vbQuestion + vbDefaultButton2, TITLE)
    If withErrors = vbCancel Then Exit Sub

    formulas = AsTable(Ask("smoothing", Array(UsedPart(source).Value2, damping, withErrors = vbYes, _
        CornerOf(source), CornerOf(target))))
    Set target = target.Cells(1, 1).Resize(UBound(formulas, 1) + 1, UBound(formulas, 2) + 1)
    If Application.WorksheetFunction.CountA(target) > 0 Then
        If MsgBox("Overwrite what is in " & target.Address(False, False) & "? This cannot be undone.", _
            vbYesNo + vbExclamation + vbDefaultButton2, TITLE) <> vbYes Then Exit Sub
    End If
    ' A cell formatted as text would show its formula instead of working it out.
    If target.Cells(1, 1).NumberFormat = "@" Then target.NumberFormat = "General"
    target.Formula = formulas
    Exit Sub
Failed:
    Complain Err.Number, Err.Description
End Sub

Public Sub XlesExplain(control As IRibbonControl)
    Dim cell As Range
    Dim said As String

    On Error GoTo Failed
    ForgetFailure
    SelectedCells "Select the cell whose error you want explained."
    Set cell = Application.ActiveCell
    said = Overhear(FormulaBehind(cell))
    MsgBox Ask("explain_cell", Array(cell.Value2, said)), vbInformation, "xles: " & cell.Address(False, False)
    Exit Sub
Failed:
    Complain Err.Number, Err.Description
End Sub

Public Sub XlesTemplate(control As IRibbonControl)
    On Error GoTo Failed
    ForgetFailure
    OpenAsNew "template", Array(control.Tag)
    If control.Tag = "xles-tour.xlsx" Then EnterFormulasAgain Application.ActiveWorkbook
    Exit Sub
Failed:
    Complain Err.Number, Err.Description
End Sub

Public Sub XlesHelp(control As IRibbonControl)
    On Error GoTo Failed
    ForgetFailure
    OpenAsNew "guide", Array()
    Exit Sub
Failed:
    Complain Err.Number, Err.Description
End Sub

Public Sub XlesSelfTest(control As IRibbonControl)
    On Error GoTo Failed
    ForgetFailure
    OpenAsNew "self_test", Array()
    EnterFormulasAgain Application.ActiveWorkbook
    Application.ActiveSheet.Calculate
    Exit Sub
Failed:
    Complain Err.Number, Err.Description
End Sub

' Python writes a workbook; Excel takes it as the pattern of a new, unsaved one; Python deletes it.
Private Sub OpenAsNew(ByVal action As String, args As Variant)
    Dim written As String

    written = WaitFor(action, args)
    Application.Workbooks.Add written
    Ask "discard", Array(written)
End Sub

Private Function WaitFor(ByVal action As String, args As Variant) As String
    Application.StatusBar = "xles is working..."
    ' With alerts on, Excel interrupts a long wait to say that it is waiting.
    Application.DisplayAlerts = False
    WaitFor = Ask(action, args)
    Application.DisplayAlerts = True
    Application.StatusBar = False
End Function

' One selected cell stands for the table around it.
Private Function SelectedTable() As Range
    Dim picked As Range

    Set picked = SelectedCells("Select the dates and values to forecast, with their headings.")
    If picked.CountLarge = 1 Then Set picked = picked.CurrentRegion
    Set SelectedTable = picked
End Function

' Each block's address and cells. Value tells which cells are dates; Value2 has the numbers in full.
Private Function PartsOf(ByVal picked As Range) As Variant
    Dim part As Range
    Dim parts() As Variant
    Dim i As Long

    ReDim parts(0 To picked.Areas.Count - 1)
    For i = 0 To UBound(parts)
        Set part = UsedPart(picked.Areas(i + 1))
        parts(i) = Array(part.Address(External:=True), part.Value, part.Value2)
    Next i
    PartsOf = parts
End Function

' In a workbook made without Excel, this ties each function to the add-in, as typing it would.
Private Sub EnterFormulasAgain(ByVal book As Workbook)
    Dim sheet As Worksheet
    Dim cell As Range

    For Each sheet In book.Worksheets
        For Each cell In sheet.UsedRange.Cells
            If cell.HasFormula Then EnterAgain cell
        Next cell
    Next sheet
    book.Saved = True
End Sub

' An Excel without spills has no Formula2.
Private Sub EnterAgain(ByVal cell As Object)
    If cell.HasArray Then Exit Sub
    On Error Resume Next
    cell.Formula2 = Replace(cell.Formula2, "_xludf.", "")
    If Err.Number <> 0 Then cell.Formula = Replace(cell.Formula, "_xludf.", "")
End Sub

Private Function SelectedCells(ByVal otherwise As String) As Range
    If TypeName(Application.Selection) <> "Range" Then Err.Raise 1002, "xles", otherwise
    Set SelectedCells = Application.Selection
End Function

' Nothing if the user cancels.
Private Function PickRange(ByVal question As String, ByVal heading As String, ByVal suggested As String) As Range
    On Error Resume Next
    Set PickRange = Application.InputBox(question, heading, suggested, Type:=8)
End Function

' The cells to recalculate for this one. As an Object, the cell compiles in an Excel without spills too.
Private Function FormulaBehind(ByVal cell As Object) As Range
    Dim spilled As Boolean

    Set FormulaBehind = cell
    If cell.HasArray Then Set FormulaBehind = cell.CurrentArray
    On Error Resume Next
    spilled = cell.HasSpill
    If spilled Then Set FormulaBehind = cell.SpillParent
End Function

Private Sub Complain(ByVal errorNumber As Long, ByVal sentence As String)
    Application.DisplayAlerts = True
    Application.StatusBar = False
    If errorNumber <> ALREADY_SAID Then MsgBox Left$(sentence, 1000), vbExclamation, "xles"
End Sub
