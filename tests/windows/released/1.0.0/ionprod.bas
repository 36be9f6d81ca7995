Attribute VB_Name = "ionprod"
' The ion product of water, pKw, as worksheet functions for 32- and 64-bit Excel 2010 or later.
' Keep the folders win32 and win64 beside the workbook. guide.md lists the functions and units.
Option Explicit

Private Declare PtrSafe Function LoadLibraryW Lib "kernel32" (ByRef path As Byte) As LongPtr
Private Declare PtrSafe Function ionprod_vba_evaluate Lib "ionprod.dll" ( _
    ByVal kind As Long, ByRef units As Byte, ByRef propertyName As Byte, ByVal n As Long, _
    ByRef first As Double, ByRef second As Double, ByRef values As Double, _
    ByRef statuses As Long) As Long
Private Declare PtrSafe Function ionprod_vba_explain Lib "ionprod.dll" ( _
    ByVal kind As Long, ByRef units As Byte, ByRef propertyName As Byte, ByVal status As Long, _
    ByRef buffer As Byte, ByVal room As Long) As Long

#If Win64 Then
Private Const BITS As String = "64"
#Else
Private Const BITS As String = "32"
#End If

Private Const KIND_TP As Long = 0
Private Const KIND_TRHO As Long = 1
Private Const KIND_SAT_T As Long = 2
Private Const KIND_SAT_P As Long = 3
Private Const ERROR_VALUE As Long = 2015
Private Const ERROR_NUM As Long = 2036
Private Const ERROR_NA As Long = 2042
Private Const MOST_CELLS As Long = 1048576
' Excel may refuse an array that holds a longer text.
Private Const LONGEST_MESSAGE As Long = 255

Private loaded As Boolean

Public Function IONPROD_PKW(ByVal temperature As Variant, ByVal pressure As Variant, _
        ByVal units As Variant) As Variant
    IONPROD_PKW = Compute(KIND_TP, temperature, pressure, units, "pkw", False)
End Function

Public Function IONPROD_PKW_TRHO(ByVal temperature As Variant, ByVal density As Variant, _
        ByVal units As Variant) As Variant
    IONPROD_PKW_TRHO = Compute(KIND_TRHO, temperature, density, units, "pkw", False)
End Function

Public Function IONPROD_PKW_SAT_T(ByVal temperature As Variant, _
        ByVal units As Variant) As Variant
    IONPROD_PKW_SAT_T = Compute(KIND_SAT_T, temperature, 0, units, "pkw", False)
End Function

Public Function IONPROD_PKW_SAT_P(ByVal pressure As Variant, ByVal units As Variant) As Variant
    IONPROD_PKW_SAT_P = Compute(KIND_SAT_P, pressure, 0, units, "pkw", False)
End Function

Public Function IONPROD_PROPERTY(ByVal propertyName As Variant, ByVal temperature As Variant, _
        ByVal pressure As Variant, ByVal units As Variant) As Variant
    IONPROD_PROPERTY = Compute(KIND_TP, temperature, pressure, units, propertyName, False)
End Function

Public Function IONPROD_PROPERTY_TRHO(ByVal propertyName As Variant, _
        ByVal temperature As Variant, ByVal density As Variant, _
        ByVal units As Variant) As Variant
    IONPROD_PROPERTY_TRHO = Compute(KIND_TRHO, temperature, density, units, propertyName, False)
End Function

Public Function IONPROD_PROPERTY_SAT_T(ByVal propertyName As Variant, _
        ByVal temperature As Variant, ByVal units As Variant) As Variant
    IONPROD_PROPERTY_SAT_T = Compute(KIND_SAT_T, temperature, 0, units, propertyName, False)
End Function

Public Function IONPROD_PROPERTY_SAT_P(ByVal propertyName As Variant, ByVal pressure As Variant, _
        ByVal units As Variant) As Variant
    IONPROD_PROPERTY_SAT_P = Compute(KIND_SAT_P, pressure, 0, units, propertyName, False)
End Function

Public Function IONPROD_STATUS(ByVal temperature As Variant, ByVal pressure As Variant, _
        ByVal units As Variant, Optional ByVal propertyName As Variant = "pkw") As Variant
    IONPROD_STATUS = Compute(KIND_TP, temperature, pressure, units, propertyName, True)
End Function

Public Function IONPROD_STATUS_TRHO(ByVal temperature As Variant, ByVal density As Variant, _
        ByVal units As Variant, Optional ByVal propertyName As Variant = "pkw") As Variant
    IONPROD_STATUS_TRHO = Compute(KIND_TRHO, temperature, density, units, propertyName, True)
End Function

Public Function IONPROD_STATUS_SAT_T(ByVal temperature As Variant, ByVal units As Variant, _
        Optional ByVal propertyName As Variant = "pkw") As Variant
    IONPROD_STATUS_SAT_T = Compute(KIND_SAT_T, temperature, 0, units, propertyName, True)
End Function

Public Function IONPROD_STATUS_SAT_P(ByVal pressure As Variant, ByVal units As Variant, _
        Optional ByVal propertyName As Variant = "pkw") As Variant
    IONPROD_STATUS_SAT_P = Compute(KIND_SAT_P, pressure, 0, units, propertyName, True)
End Function

' The value of each state or, if inWords, its status. One call to the library serves a whole range.
Private Function Compute(ByVal kind As Long, ByVal first As Variant, ByVal second As Variant, _
        ByVal units As Variant, ByVal propertyName As Variant, ByVal inWords As Boolean) As Variant
    Dim a() As Variant, b() As Variant, result() As Variant
    Dim x() As Double, y() As Double, values() As Double, statuses() As Long
    Dim unitBytes() As Byte, nameBytes() As Byte
    Dim unitsCell As Variant, nameCell As Variant, cellA As Variant, cellB As Variant, item As Variant
    Dim height As Long, breadth As Long, heightB As Long, breadthB As Long, n As Long, i As Long
    Dim cause As String

    cause = LoadProblem()
    If cause <> "" Then
        Compute = Refusal(cause, ERROR_NA, inWords)
        Exit Function
    End If

    Flatten first, a, height, breadth
    Flatten second, b, heightB, breadthB
    If UBound(a) = 0 Then
        height = heightB
        breadth = breadthB
    ElseIf UBound(b) > 0 And (height <> heightB Or breadth <> breadthB) Then
        Compute = Refusal("the two ranges differ in shape", ERROR_VALUE, inWords)
        Exit Function
    End If
    n = height * breadth
    ReDim x(0 To n - 1), y(0 To n - 1), values(0 To n - 1), statuses(0 To n - 1)
    For i = 0 To n - 1
        If IsNumber(a(i Mod (UBound(a) + 1))) Then x(i) = a(i Mod (UBound(a) + 1))
        If IsNumber(b(i Mod (UBound(b) + 1))) Then y(i) = b(i Mod (UBound(b) + 1))
    Next i

    unitsCell = OnlyCell(units)
    nameCell = OnlyCell(propertyName)
    If inWords And IsEmpty(nameCell) Then nameCell = "pkw"
    If VarType(unitsCell) <> vbString Then
        cause = "the units must be one text, such as ""C bar"""
    ElseIf VarType(nameCell) <> vbString Then
        cause = "the property's name must be one text, such as ""density"""
    Else
        ' A String in a Declare would be turned into ANSI, so a text travels as its own bytes.
        unitBytes = CStr(unitsCell & ChrW(0))
        nameBytes = CStr(nameCell & ChrW(0))
        i = ionprod_vba_evaluate(kind, unitBytes(0), nameBytes(0), n, x(0), y(0), values(0), statuses(0))
        If i <> 0 Then cause = Explain(kind, unitBytes, nameBytes, i)
    End If

    ReDim result(1 To height, 1 To breadth)
    For i = 0 To n - 1
        cellA = a(i Mod (UBound(a) + 1))
        cellB = b(i Mod (UBound(b) + 1))
        If IsError(cellA) Then
            item = cellA
        ElseIf IsError(cellB) Then
            item = cellB
        ElseIf IsError(unitsCell) Then
            item = unitsCell
        ElseIf IsError(nameCell) Then
            item = nameCell
        ElseIf cause <> "" Then
            item = Refusal(cause, ERROR_VALUE, inWords)
        ElseIf Not IsNumber(cellA) Then
            item = NoNumber(IIf(kind = KIND_SAT_P, "pressure", "temperature"), inWords)
        ElseIf Not IsNumber(cellB) Then
            item = NoNumber(IIf(kind = KIND_TRHO, "density", "pressure"), inWords)
        ElseIf inWords Then
            item = Explain(kind, unitBytes, nameBytes, statuses(i))
        ElseIf statuses(i) < 0 Then
            item = CVErr(ERROR_NUM)
        Else
            item = values(i)
        End If
        result(i \ breadth + 1, (i Mod breadth) + 1) = item
    Next i
    If n = 1 Then
        Compute = item
    Else
        Compute = result
    End If
End Function

' Loads the DLL by its full path, after which Windows knows it by the name in the Declare lines.
' Returns "" if it is loaded.
Private Function LoadProblem() As String
    Dim inFolder As String, beside As String

    If loaded Then Exit Function
    inFolder = ThisWorkbook.Path & "\win" & BITS & "\ionprod.dll"
    beside = ThisWorkbook.Path & "\ionprod.dll"
    If ThisWorkbook.Path = "" Then
        LoadProblem = "save the workbook first, beside the folder win" & BITS & " that holds ionprod.dll"
        Exit Function
    End If
    loaded = TryLoad(inFolder)
    If Not loaded Then loaded = TryLoad(beside)
    If Not loaded Then
        LoadProblem = "cannot load the " & BITS & "-bit ionprod.dll: looked for " & inFolder & " and " & beside
    End If
End Function

Private Function TryLoad(ByVal path As String) As Boolean
    Dim pathBytes() As Byte

    pathBytes = path & ChrW(0)
    TryLoad = LoadLibraryW(pathBytes(0)) <> 0
End Function

' The cells of a range, an array or a single value, row after row, and their shape.
Private Sub Flatten(ByVal source As Variant, ByRef items() As Variant, ByRef height As Long, _
        ByRef breadth As Long)
    Dim area As Object
    Dim content As Variant
    Dim i As Long

    If IsObject(source) Then
        Set area = source
        ' Value2 would drop all but the first of several areas.
        If area.Areas.Count > 1 Or CDbl(area.Rows.Count) * area.Columns.Count > MOST_CELLS Then
            content = CVErr(ERROR_VALUE)
        Else
            content = area.Value2
        End If
    Else
        content = source
    End If
    height = 1
    breadth = 1
    If Not IsArray(content) Then
        ReDim items(0 To 0)
        items(0) = content
    ElseIf HasTwoDimensions(content) Then
        height = UBound(content, 1) - LBound(content, 1) + 1
        breadth = UBound(content, 2) - LBound(content, 2) + 1
        ReDim items(0 To height * breadth - 1)
        For i = 0 To UBound(items)
            items(i) = content(LBound(content, 1) + i \ breadth, LBound(content, 2) + (i Mod breadth))
        Next i
    Else
        breadth = UBound(content) - LBound(content) + 1
        ReDim items(0 To breadth - 1)
        For i = 0 To UBound(items)
            items(i) = content(LBound(content) + i)
        Next i
    End If
End Sub

Private Function HasTwoDimensions(ByRef content As Variant) As Boolean
    On Error GoTo OneDimension
    HasTwoDimensions = UBound(content, 2) >= LBound(content, 2)
OneDimension:
End Function

' The value of a single cell. Several give False, which no argument accepts.
Private Function OnlyCell(ByVal source As Variant) As Variant
    Dim items() As Variant
    Dim height As Long, breadth As Long

    Flatten source, items, height, breadth
    If UBound(items) = 0 Then
        OnlyCell = items(0)
    Else
        OnlyCell = False
    End If
End Function

' IsNumeric would accept a blank, TRUE and the text "300".
Private Function IsNumber(ByVal item As Variant) As Boolean
    Select Case VarType(item)
        Case vbDouble, vbSingle, vbInteger, vbLong, vbCurrency
            IsNumber = True
    End Select
End Function

Private Function NoNumber(ByVal quantity As String, ByVal inWords As Boolean) As Variant
    NoNumber = Refusal("the " & quantity & " is blank or not a number", ERROR_VALUE, inWords)
End Function

Private Function Refusal(ByVal cause As String, ByVal code As Long, ByVal inWords As Boolean) As Variant
    If inWords Then
        Refusal = cause
    Else
        Refusal = CVErr(code)
    End If
End Function

' What is wrong with the texts or, if nothing is, the message of a status.
Private Function Explain(ByVal kind As Long, ByRef unitBytes() As Byte, ByRef nameBytes() As Byte, _
        ByVal status As Long) As String
    Dim buffer() As Byte
    Dim message As String
    Dim written As Long

    ReDim buffer(0 To 2 * LONGEST_MESSAGE - 1)
    written = ionprod_vba_explain(kind, unitBytes(0), nameBytes(0), status, buffer(0), LONGEST_MESSAGE)
    message = buffer
    Explain = Left$(message, written)
End Function
